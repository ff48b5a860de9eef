import { Alert, Box, Checkbox, Stack, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import { statusOf } from '@/api/errors';
import { queryClient } from '@/api/queryClient';
import type { OpenRecord } from '@/api/records';
import { DialogButtons } from '@/components/Dialog';
import { ErrorAlert } from '@/components/ErrorAlert';
import { notifySuccess } from '@/components/notify';
import { fieldErrors } from '@/i18n/errors';
import { isolated } from '@/i18n/text';
import { nameOf } from '@/records/names';
import { refreshRecords } from '@/records/queries';
import { useAccess } from '@/session/access';
import { Comparison } from './Comparison';

export interface MergeHandlers {
  onMerged?: (keptId: string) => void;
  onClose: () => void;
}

const consequences = ['moves', 'values', 'consent', 'receipts', 'final'] as const;

export function MergeForm({ donors, onMerged, onClose }: MergeHandlers & { donors: [OpenRecord, OpenRecord] }) {
  const { t } = useTranslation('donors');
  const entity = useAccess().entity('donors');
  const [keptId, setKeptId] = useState(donors[0].record.id);
  const [hasPortal, setHasPortal] = useState(false);
  const [endPortalAccess, setEndPortalAccess] = useState(false);
  const [moveAssignments, setMoveAssignments] = useState(false);
  const [kept, duplicate] = keptId === donors[0].record.id ? donors : [donors[1], donors[0]];
  const name = isolated(entity ? nameOf(entity, kept.record) : '');
  const merge = useMutation({
    mutationFn: () => {
      const body = { duplicateId: duplicate.record.id, moveAssignments, endPortalAccess };
      return callPath('POST', ['donors', keptId, 'merge'], { body, etag: kept.etag, query: { scopes: 'profile' } });
    },
    onSuccess: () => {
      notifySuccess(t('merge.done', { name }));
      onMerged?.(keptId);
      onClose();
      // Asking for the deleted donor would only be refused.
      const predicate = ({ queryKey }: { queryKey: readonly unknown[] }) => !queryKey.includes(duplicate.record.id);
      void queryClient.invalidateQueries({ queryKey: ['records'], predicate });
    },
    onError: (error) => {
      if (isAboutPortal(error)) setHasPortal(true);
      if (statusOf(error) === 412) void refreshRecords();
    },
  });
  if (!entity) return null;

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (!merge.isPending) merge.mutate();
      }}
    >
      <Stack>
        <Comparison
          entity={entity}
          records={donors.map(({ record }) => record)}
          keptId={keptId}
          duplicateId={duplicate.record.id}
          movesAssignments={moveAssignments}
          onKeep={setKeptId}
        />
        <div>
          <Text size="sm" fw={600}>
            {t('merge.whatHappens')}
          </Text>
          <Box component="ul" fz="sm" my={4} ps="lg">
            {consequences.map((key) => (
              <li key={key}>{t(`merge.${key}`, { name })}</li>
            ))}
          </Box>
        </div>
        <Checkbox
          label={t('merge.moveAssignments', { name })}
          description={t('merge.moveAssignmentsHint')}
          checked={moveAssignments}
          onChange={({ currentTarget }) => setMoveAssignments(currentTarget.checked)}
        />
        {hasPortal && (
          <Alert color="yellow" title={t('portal.title')} icon={<IconAlertTriangle aria-hidden />}>
            {t('portal.hint')}
            <Checkbox
              autoFocus
              mt="sm"
              label={t('portal.confirm')}
              checked={endPortalAccess}
              onChange={({ currentTarget }) => setEndPortalAccess(currentTarget.checked)}
            />
          </Alert>
        )}
        {!isAboutPortal(merge.error) && <ErrorAlert error={merge.error} />}
        <DialogButtons
          submitLabel={t('merge.action')}
          isDestructive
          isPending={merge.isPending}
          isDisabled={hasPortal && !endPortalAccess}
          onClose={onClose}
        />
      </Stack>
    </form>
  );
}

const isAboutPortal = (error: unknown) => statusOf(error) === 409 && 'endPortalAccess' in fieldErrors(error);
