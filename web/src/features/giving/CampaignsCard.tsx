import { Anchor, Stack } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Schemas } from '@/api/types';
import { ListCard } from '@/components/ListCard';
import { recordPath } from '@/records/paths';
import { usePage } from '@/records/queries';
import { Progress } from './Progress';

export default function CampaignsCard() {
  const { t } = useTranslation('giving');
  const campaigns = usePage<Schemas['Campaign']>(['campaigns'], { sort: '-configuration.startsOn', limit: 3 });
  if (!campaigns.data?.meta.total) return null;
  return (
    <ListCard
      title={t('campaign.latest')}
      query={campaigns}
      empty=""
      more={{ to: recordPath('campaigns'), label: t('seeAll') }}
    >
      {(rows) => (
        <Stack>
          {rows.map(({ id, configuration }) => (
            <Progress
              key={id}
              id={id}
              label={
                <Anchor component={Link} to={recordPath('campaigns', id)} inherit fw={600}>
                  <bdi>{configuration?.name}</bdi>
                </Anchor>
              }
            />
          ))}
        </Stack>
      )}
    </ListCard>
  );
}
