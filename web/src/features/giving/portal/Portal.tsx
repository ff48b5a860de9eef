import { Grid, Stack } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { EmptyState } from '@/components/EmptyState';
import { Loaded } from '@/components/states';
import { readsReceipts } from '@/features/receipts/access';
import { ReceiptsCard } from '@/features/receipts/ReceiptsCard';
import { usePage } from '@/records/queries';
import { useAccess } from '@/session/access';
import { PledgesCard } from '../PledgesCard';
import { YearsCard } from '../YearsCard';
import { OwnDetails } from './OwnDetails';
import { OwnGifts } from './OwnGifts';

/** A donor's home page. One account may stand for more than one donor, such as a person and their firm. */
export default function Portal() {
  const { t } = useTranslation('giving');
  const access = useAccess();
  const readsGifts = access.canRead('donations', 'details') && access.canRead('donations', 'donor');
  return (
    <Loaded query={usePage(['donors'], { limit: 10 })}>
      {({ data }) =>
        data.length === 0 ? (
          <EmptyState title={t('portal.unlinked')} description={t('portal.unlinkedHint')} />
        ) : (
          data.map(({ id }) => (
            <Grid key={id} mb="xl">
              {readsGifts && (
                <Grid.Col span={{ base: 12, lg: 7 }}>
                  <Stack>
                    <YearsCard donorId={id} title={t('portal.years')} description={t('portal.yearsHint')} />
                    <OwnGifts donorId={id} />
                    {readsReceipts(access) && <ReceiptsCard of={{ donorId: id }} title={t('portal.receipts')} />}
                  </Stack>
                </Grid.Col>
              )}
              <Grid.Col span={{ base: 12, lg: 5 }}>
                <Stack>
                  {access.canRead('pledges', 'details') && <PledgesCard donorId={id} title={t('portal.pledges')} />}
                  <OwnDetails donorId={id} />
                </Stack>
              </Grid.Col>
            </Grid>
          ))
        )
      }
    </Loaded>
  );
}
