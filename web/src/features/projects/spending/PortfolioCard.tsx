import { Stack } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { ListCard } from '@/components/ListCard';
import { ProjectBars } from './ProjectBars';
import { Totals } from './Totals';
import { usePortfolio } from './usePortfolio';

export default function PortfolioCard() {
  const { t } = useTranslation('projects');
  const query = usePortfolio({ limit: 5 });
  return (
    <ListCard
      title={t('portfolio.title')}
      query={query}
      empty={t('portfolio.none')}
      more={{ to: '/portfolio', label: t('seeAll') }}
    >
      {(projects) => (
        <Stack gap="lg">
          <Totals totals={query.data?.totals ?? []} />
          <ProjectBars projects={projects} />
        </Stack>
      )}
    </ListCard>
  );
}
