import { Alert, Button, Group, List, Stack, Text } from '@mantine/core';
import { IconEye, IconLanguage } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { callPath } from '@/api/client';
import { OpenDialog } from '@/components/Dialog';
import { ErrorAlert } from '@/components/ErrorAlert';
import { notifySuccess } from '@/components/notify';
import { Loaded } from '@/components/states';
import { fieldErrors } from '@/i18n/errors';
import { useFormat } from '@/i18n/format';
import { refreshRecords } from '@/records/queries';
import { PeriodInputs } from './PeriodInputs';
import { type Period, reportPath, useReport } from './useReport';

/** Says what a stored report gives away, and to whom, before it is made. */
export function ReportDialog({ projectId, onClose }: { projectId: string; onClose: () => void }) {
  const { t } = useTranslation(['projects', 'common']);
  const format = useFormat();
  const [period, setPeriod] = useState<Period>({});
  const preview = useReport(projectId, period);
  const areDaysRefused = Object.keys(fieldErrors(preview.error)).length > 0;
  const generate = useMutation({
    mutationFn: () => callPath('POST', ['projects', projectId, 'report'], { query: period }),
    onSuccess: async () => {
      await refreshRecords();
      notifySuccess(t('report.generated'));
      onClose();
    },
  });
  return (
    <OpenDialog size="lg" title={t('report.generate')} onClose={onClose}>
      <Group align="flex-start" grow>
        <PeriodInputs period={period} error={preview.error} onChange={setPeriod} />
      </Group>
      <Text size="xs" c="dimmed" mt={4} mb="md">
        {t('report.periodHint')}
      </Text>
      {!areDaysRefused && (
        <Loaded query={preview}>
          {({ spending: [first], approvedExpenses, taskList, fitsPdf }) => (
            <Stack>
              <div>
                <Text size="sm" fw={600} mb={4}>
                  {t('report.shows')}
                </Text>
                <List size="sm" spacing={2}>
                  <List.Item>{t('report.details')}</List.Item>
                  {first?.budget && (
                    <List.Item>{t('report.budget', { amount: format.money(first.budget, first.currency) })}</List.Item>
                  )}
                  <List.Item>{t('report.expenses', { total: format.number(approvedExpenses.length) })}</List.Item>
                  <List.Item>{t('report.tasks', { total: format.number(taskList.length) })}</List.Item>
                </List>
              </div>
              <Alert color="yellow" icon={<IconEye aria-hidden />}>
                {t('report.audience')}
              </Alert>
              {!fitsPdf && (
                <Alert color="blue" icon={<IconLanguage aria-hidden />}>
                  {t('report.hasGaps')}
                </Alert>
              )}
              <ErrorAlert error={generate.error} />
              <Group justify="flex-end" gap="xs">
                <Button variant="default" onClick={onClose}>
                  {t('common:actions.cancel')}
                </Button>
                <Button component={Link} to={reportPath(projectId, period)} variant={fitsPdf ? 'default' : 'filled'}>
                  {t('report.printable')}
                </Button>
                <Button
                  variant={fitsPdf ? 'filled' : 'default'}
                  disabled={preview.isPlaceholderData}
                  loading={generate.isPending}
                  onClick={() => generate.mutate()}
                >
                  {t(fitsPdf ? 'report.keep' : 'report.keepAnyway')}
                </Button>
              </Group>
            </Stack>
          )}
        </Loaded>
      )}
    </OpenDialog>
  );
}
