import { Button, Card, Group, Stack, Switch } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import { etagOf } from '@/api/versions';
import { ConfirmDialog } from '@/components/ConfirmDialog';
import { PagedTable } from '@/components/PagedTable';
import { SectionCard } from '@/components/SectionCard';
import { useFormat } from '@/i18n/format';
import { refreshRecords, usePage } from '@/records/queries';
import type { RecordExtraProps } from '@/registry/feature';
import { useAccess } from '@/session/access';
import { EntryDialog } from './EntryDialog';
import { RateFigures } from './RateFigures';
import { type Entry, StatusBadge, useSignature } from './status';

export default function AttendanceTab({ recordId, rights }: RecordExtraProps) {
  const { t } = useTranslation(['attendance', 'common']);
  const format = useFormat();
  const signature = useSignature();
  const { isReadOnly } = useAccess();
  const [{ page, hidesPresent }, setView] = useState({ page: 1, hidesPresent: false });
  const [editing, setEditing] = useState<Entry>();
  const [deleting, setDeleting] = useState<Entry>();
  const path = ['students', recordId, 'attendance'];
  const query = usePage<Entry>(path, { page, ...(hidesPresent && { 'filter[status][ne]': 'present' }) });
  return (
    <Stack>
      <Card>
        <RateFigures studentId={recordId} />
      </Card>
      <SectionCard
        title={t('entries')}
        actions={
          <Switch
            label={t('onlyExceptions')}
            checked={hidesPresent}
            onChange={() => setView({ page: 1, hidesPresent: !hidesPresent })}
          />
        }
      >
        <PagedTable
          query={query}
          rowKey={(row) => row.id}
          empty={t(hidesPresent ? 'absences.none' : 'noEntries')}
          onPage={(wanted) => setView({ page: wanted, hidesPresent })}
          columns={[
            { title: t('date'), cell: (row) => format.date(row.date) },
            { title: t('statusLabel'), cell: (row) => <StatusBadge status={row.status} /> },
            { title: t('class'), cell: (row) => row.className && <bdi>{row.className}</bdi> },
            { title: t('reason'), cell: (row) => row.reason && <bdi>{row.reason}</bdi> },
            { title: t('by'), cell: signature, isLong: true },
            rights.scopes.attendance === 'WRITE' && {
              title: t('common:actions.edit'),
              kind: 'action',
              cell: (row) => (
                <Group gap={4} display="inline-flex" wrap="nowrap">
                  <Button size="compact-sm" variant="subtle" disabled={isReadOnly} onClick={() => setEditing(row)}>
                    {t('common:actions.edit')}
                  </Button>
                  <Button
                    size="compact-sm"
                    variant="subtle"
                    color="red"
                    disabled={isReadOnly}
                    onClick={() => setDeleting(row)}
                  >
                    {t('common:actions.delete')}
                  </Button>
                </Group>
              ),
            },
          ]}
        />
      </SectionCard>
      {editing && <EntryDialog entry={editing} onClose={() => setEditing(undefined)} />}
      <ConfirmDialog
        opened={deleting !== undefined}
        title={t('deleteTitle')}
        confirmLabel={t('common:actions.delete')}
        isDestructive
        onConfirm={async () =>
          deleting && callPath('DELETE', [...path, deleting.id], { etag: etagOf(deleting) }).then(refreshRecords)
        }
        onClose={() => setDeleting(undefined)}
      >
        {deleting && t('deleteHint', { date: format.date(deleting.date) })}
      </ConfirmDialog>
    </Stack>
  );
}
