import { Alert, Badge, Button, Card, Group, Progress, Stack, Text, Title } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useQueryClient } from '@tanstack/react-query';
import { Suspense, useId } from 'react';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import type { Schemas } from '@/api/types';
import { ConfirmDialog } from '@/components/ConfirmDialog';
import { useFormat } from '@/i18n/format';
import { jobKinds } from './kinds';

type Job = Schemas['JobReport'];

const colours = { queued: 'gray', running: 'blue', succeeded: 'green', failed: 'red', cancelled: 'gray' } as const;

export function JobCard({ job }: { job: Job }) {
  const { t } = useTranslation('jobs');
  const { dateTime } = useFormat();
  const titleId = useId();
  const kind = jobKinds()[job.kind];
  return (
    <Card component="article" aria-labelledby={titleId}>
      <Stack gap="sm">
        <Group justify="space-between" align="flex-start">
          <div>
            <Group gap="xs">
              <Title id={titleId} order={2} size="h4">
                {kind?.label() ?? job.kind}
              </Title>
              <Badge role="status" color={colours[job.status]}>
                {t(`status.${job.status}`)}
              </Badge>
            </Group>
            <Text size="sm" c="dimmed">
              {t('started', { at: dateTime(job.createdAt) })}
            </Text>
          </div>
          {!job.finishedAt && <StopButton id={job.id} />}
        </Group>
        {job.status !== 'succeeded' && job.total > 0 && <HowFar job={job} />}
        {job.failure && (
          <Alert role="note" color="red">
            {job.failure === 'INTERNAL' ? t('failure.server') : t('failure.refused', { code: job.failure })}
          </Alert>
        )}
        <Suspense>{job.result && kind?.result && <kind.result result={job.result} />}</Suspense>
      </Stack>
    </Card>
  );
}

function HowFar({ job: { done, total, status } }: { job: Job }) {
  const { t } = useTranslation('jobs');
  const { number } = useFormat();
  const text = t('progress', { done: number(done), total: number(total) });
  return (
    <div>
      <Progress value={(100 * done) / total} color={colours[status]} aria-label={text} />
      <Text size="sm" mt={4} aria-hidden>
        {text}
      </Text>
    </div>
  );
}

function StopButton({ id }: { id: string }) {
  const { t } = useTranslation('jobs');
  const [isOpen, dialog] = useDisclosure();
  const queries = useQueryClient();
  const stop = () =>
    unwrap(api.POST('/api/v1/jobs/{id}/cancel', { params: { path: { id } } })).finally(() =>
      queries.invalidateQueries({ queryKey: ['jobs'] }),
    );
  return (
    <>
      <Button variant="default" onClick={dialog.open}>
        {t('stop.action')}
      </Button>
      <ConfirmDialog
        opened={isOpen}
        title={t('stop.title')}
        confirmLabel={t('stop.confirm')}
        isDestructive
        onConfirm={stop}
        onClose={dialog.close}
      >
        {t('stop.hint')}
      </ConfirmDialog>
    </>
  );
}
