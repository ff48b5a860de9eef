import { Anchor, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { SectionCard } from '@/components/SectionCard';
import { Loaded } from '@/components/states';
import { Alerts } from './Alerts';
import { useTrail } from './useTrail';

export default function AlertsCard() {
  const { t } = useTranslation('oversight');
  return (
    <SectionCard
      title={t('alerts.recent')}
      actions={
        <Anchor component={Link} to="/alerts" size="sm">
          {t('alerts.all')}
        </Anchor>
      }
    >
      <Loaded query={useTrail('alerts', { limit: 3 })}>
        {({ data }) =>
          data.length > 0 ? (
            <Alerts alerts={data} />
          ) : (
            <Text size="sm" c="dimmed">
              {t('alerts.noneRecent')}
            </Text>
          )
        }
      </Loaded>
    </SectionCard>
  );
}
