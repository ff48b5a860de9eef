import { SimpleGrid } from '@mantine/core';
import { Suspense } from 'react';
import { useTranslation } from 'react-i18next';
import { PageHeader } from '@/components/PageHeader';
import { useAccess } from '@/session/access';
import { byOrder, features } from '@/shell/features';

export default function HomePage() {
  const { t } = useTranslation('home');
  const access = useAccess();
  const cards = features.flatMap((feature) => feature.homeCards ?? []).filter(({ allow }) => allow(access));
  return (
    <>
      <PageHeader title={t('greeting', { name: access.profile.user.displayNameEn })} />
      <SimpleGrid cols={{ base: 1, md: 2 }}>
        {cards.sort(byOrder).map(({ key, card: Card }) => (
          <Suspense key={key}>
            <Card />
          </Suspense>
        ))}
      </SimpleGrid>
    </>
  );
}
