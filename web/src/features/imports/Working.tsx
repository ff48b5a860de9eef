import { Card, Group, Loader, Progress, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import { useFormat } from '@/i18n/format';
import type { ImportProgress } from './types';

/** Says what is going on, and how far it has come once the server can tell. */
export function Working({ title, progressKey }: { title: string; progressKey?: string }) {
  const { t } = useTranslation('imports');
  const { number } = useFormat();
  const { data } = useQuery({
    queryKey: ['imports', 'progress', progressKey],
    queryFn: async ({ signal, client, queryKey }) => {
      const now = (await callPath<ImportProgress>('GET', ['imports', 'progress', progressKey ?? ''], { signal })).data;
      // Another node knows nothing of this import, and must not set the bar back.
      return now.isRunning ? now : (client.getQueryData<ImportProgress>(queryKey) ?? now);
    },
    enabled: progressKey !== undefined,
    refetchInterval: 500,
    gcTime: 0,
  });
  return (
    <Card aria-busy>
      <Group gap="sm" role="status">
        <Loader size="sm" />
        <Text fw={600}>{title}</Text>
      </Group>
      {data && data.total > 0 && (
        <>
          <Progress mt="md" value={(100 * data.done) / data.total} aria-label={title} />
          <Text size="sm" c="dimmed" mt={6}>
            {t('progress', { done: number(data.done), total: number(data.total) })}
          </Text>
        </>
      )}
    </Card>
  );
}
