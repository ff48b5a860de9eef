import { Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { everyScope } from '@/api/scopes';
import { OpenDialog } from '@/components/Dialog';
import { Loaded } from '@/components/states';
import { recordQuery } from '@/records/queries';
import { RecordPicker } from '@/records/RecordPicker';
import { MergeForm, type MergeHandlers } from './MergeForm';

interface Props extends MergeHandlers {
  firstId: string;
  /** Without it, the dialog asks for the other donor. */
  secondId?: string;
}

export function MergeDialog({ firstId, secondId, ...handlers }: Props) {
  const { t } = useTranslation('donors');
  const [otherId, setOtherId] = useState(secondId ?? null);
  const isSame = otherId === firstId;
  return (
    <OpenDialog title={t('merge.title')} size="xl" onClose={handlers.onClose}>
      <Stack>
        {!secondId && (
          <RecordPicker
            entity="donors"
            label={t('merge.other')}
            data-autofocus
            value={otherId}
            error={isSame && t('merge.same')}
            onChange={setOtherId}
          />
        )}
        {otherId && !isSame && <Fetched key={otherId} firstId={firstId} secondId={otherId} {...handlers} />}
      </Stack>
    </OpenDialog>
  );
}

function Fetched({ firstId, secondId, ...handlers }: Props & { secondId: string }) {
  const first = useQuery(recordQuery('donors', firstId, everyScope));
  const second = useQuery(recordQuery('donors', secondId, everyScope));
  return (
    <Loaded query={first}>
      {(one) => <Loaded query={second}>{(other) => <MergeForm donors={[one, other]} {...handlers} />}</Loaded>}
    </Loaded>
  );
}
