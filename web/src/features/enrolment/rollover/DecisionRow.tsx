import { Badge, NativeSelect, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { type Decision, outcomeColours, type Verdict, verdictText } from './plan';
import classes from './rollover.module.css';

interface Props {
  name: string;
  detail: string;
  verdict: Verdict;
  decision: Decision | undefined;
  /** What happens without a decision. */
  defaultLabel: string;
  grades: Schemas['Named'][];
  onChange: (decision?: Decision) => void;
}

const withoutGrade = ['repeat', 'graduate', 'withdraw', 'skip'] as const;

/** A grade or a student, with what will become of them and a way to decide otherwise. */
export function DecisionRow({ name, detail, verdict, decision, defaultLabel, grades, onChange }: Props) {
  const { t } = useTranslation('enrolment');
  const isFlagged = verdict.outcome === 'flagged';
  function choose(value: string) {
    const outcome = withoutGrade.find((candidate) => candidate === value);
    onChange(outcome ? { outcome } : value ? { outcome: 'promote', toGradeId: value } : undefined);
  }
  return (
    <li className={classes.row} data-flagged={isFlagged || undefined}>
      <div>
        <Text span inherit fw={600} me="xs">
          <bdi>{name}</bdi>
        </Text>{' '}
        <Text span size="xs" c="dimmed" display="inline-block">
          <bdi>{detail}</bdi>
        </Text>
      </div>
      <Badge
        color={outcomeColours[verdict.outcome]}
        variant={isFlagged ? 'filled' : 'light'}
        leftSection={isFlagged && <IconAlertTriangle size={12} aria-hidden />}
      >
        {verdictText(verdict)}
      </Badge>
      <NativeSelect
        size="xs"
        aria-label={t('rollover.decisionFor', { name })}
        value={decision?.toGradeId ?? decision?.outcome ?? ''}
        onChange={(event) => choose(event.currentTarget.value)}
      >
        <option value="">{isFlagged ? t('rollover.choose') : defaultLabel}</option>
        {withoutGrade.map((outcome) => (
          <option key={outcome} value={outcome}>
            {t(`outcomes.${outcome}`)}
          </option>
        ))}
        <optgroup label={t('outcomes.promote')}>
          {grades.map((grade) => (
            <option key={grade.id} value={grade.id}>
              {verdictText({ outcome: 'promote', toGradeName: grade.name })}
            </option>
          ))}
        </optgroup>
      </NativeSelect>
    </li>
  );
}
