import { Button, Group, Text } from '@mantine/core';
import { IconEye } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import type { Schemas } from '@/api/types';
import { ErrorAlert } from '@/components/ErrorAlert';
import { Changes } from './Changes';

/** An entry with sensitive values. They are fetched only on request, since that is a read of them. */
export function WithheldChanges({ entry }: { entry: Schemas['AuditEntry'] }) {
  const { t } = useTranslation('oversight');
  // The record narrows the search to an index.
  const query = { id: entry.id, recordId: entry.recordId ?? undefined };
  const reveal = useMutation({ mutationFn: () => unwrap(api.GET('/api/v1/admin/audit', { params: { query } })) });
  if (reveal.data) return <Changes entry={reveal.data.data[0] ?? entry} />;
  return (
    <>
      {Object.keys(entry.changes).length > 0 && <Changes entry={entry} />}
      <Group gap="xs">
        <Button
          variant="default"
          size="xs"
          leftSection={<IconEye size={14} aria-hidden />}
          loading={reveal.isPending}
          onClick={() => reveal.mutate()}
        >
          {t('audit.showSensitive')}
        </Button>
        <Text size="xs" c="dimmed">
          {t('audit.showSensitiveHint')}
        </Text>
      </Group>
      <ErrorAlert error={reveal.error} />
    </>
  );
}
