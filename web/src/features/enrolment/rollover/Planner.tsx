import { Alert, Button, Card, Group, Stack, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { hasCode } from '@/api/errors';
import { EmptyState } from '@/components/EmptyState';
import { SectionCard } from '@/components/SectionCard';
import { Loaded } from '@/components/states';
import { UnsavedGuard } from '@/components/UnsavedGuard';
import { fieldErrors } from '@/i18n/errors';
import { useFormat } from '@/i18n/format';
import { CommitDialog } from './CommitDialog';
import { Counts } from './Counts';
import { PlanLists } from './PlanLists';
import type { Preview, Years } from './plan';
import { usePlan } from './usePlan';

/** The preview of one rollover, from its first look to its commit. */
export function Planner({ years, names }: { years: Years; names: { from: string; to: string } }) {
  const { t } = useTranslation('enrolment');
  const format = useFormat();
  const plan = usePlan(years);
  const [confirming, setConfirming] = useState<Preview | null>(null);
  const { error, isPlaceholderData } = plan.preview;
  const outcomeFilter = useRef<HTMLSelectElement>(null);

  function showFlagged() {
    plan.show({ onlyOutcome: 'flagged', onlyGradeId: undefined });
    outcomeFilter.current?.focus();
  }
  function summary(preview: Preview) {
    const flagged = preview.counts.flagged ?? 0;
    return (
      <SectionCard
        title={t('rollover.preview')}
        description={t('rollover.previewHint', { date: format.date(preview.date) })}
      >
        <Stack gap="sm">
          <Counts counts={preview.counts} />
          {flagged > 0 && (
            <Alert
              color="red"
              icon={<IconAlertTriangle aria-hidden />}
              title={t('rollover.flagged', { count: flagged })}
            >
              {t('rollover.flaggedHint')}
            </Alert>
          )}
          <Group justify="flex-end" gap="xs">
            {flagged > 0 && (
              <Button variant="default" onClick={showFlagged}>
                {t('rollover.showFlagged')}
              </Button>
            )}
            <Button disabled={flagged > 0 || isPlaceholderData} onClick={() => setConfirming(preview)}>
              {t('rollover.review')}
            </Button>
          </Group>
        </Stack>
      </SectionCard>
    );
  }
  // A student who was decided on can leave the school meanwhile, and their row is then gone.
  const isOutdated =
    hasCode(error, 'VALIDATION_FAILED') && error.fields.some(({ field }) => field.startsWith('students['));
  const problem = isOutdated ? t('rollover.outdated') : Object.values(fieldErrors(error))[0];

  return (
    <Stack aria-busy={isPlaceholderData}>
      {problem ? (
        <Alert color="red" icon={<IconAlertTriangle aria-hidden />}>
          <Text size="sm">{problem}</Text>
          {isOutdated && (
            <Button variant="default" size="xs" mt="xs" onClick={plan.forgetStudents}>
              {t('rollover.forget')}
            </Button>
          )}
        </Alert>
      ) : (
        <Loaded query={plan.preview}>
          {(preview) =>
            Object.values(preview.counts).some(Boolean) ? (
              <>
                {summary(preview)}
                <PlanLists plan={plan} preview={preview} outcomeFilter={outcomeFilter} />
              </>
            ) : (
              <Card>
                <EmptyState title={t('rollover.nobody', names)} />
              </Card>
            )
          }
        </Loaded>
      )}
      {confirming && (
        <CommitDialog choices={plan.choices} preview={confirming} names={names} onClose={() => setConfirming(null)} />
      )}
      <UnsavedGuard isDirty={plan.hasDecisions} />
    </Stack>
  );
}
