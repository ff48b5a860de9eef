import { Group, NativeSelect, Text } from '@mantine/core';
import type { Ref } from 'react';
import { useTranslation } from 'react-i18next';
import { groupOf } from '@/api/records';
import { Pager } from '@/components/Pager';
import { SectionCard } from '@/components/SectionCard';
import { label } from '@/i18n/labels';
import { usePage } from '@/records/queries';
import { DecisionRow } from './DecisionRow';
import { outcomes, type Preview } from './plan';
import classes from './rollover.module.css';
import type { Plan } from './usePlan';

interface Props {
  plan: Plan;
  preview: Preview;
  outcomeFilter: Ref<HTMLSelectElement>;
}

/** The decisions by grade, and the exceptions by student. */
export function PlanLists({ plan, preview, outcomeFilter }: Props) {
  const { t } = useTranslation(['enrolment', 'records', 'common']);
  const allGrades = usePage(['grades'], { sort: 'configuration.sortOrder', limit: 200 }).data?.data ?? [];
  const grades = allGrades.map((grade) => ({ id: grade.id, name: String(groupOf(grade, 'configuration')?.name) }));
  const any = { value: '', label: t('records:list.any') };
  return (
    <>
      <SectionCard title={t('rollover.byGrade')} description={t('rollover.byGradeHint')}>
        <ul className={classes.list}>
          {preview.grades.map((grade) => (
            <DecisionRow
              key={grade.gradeId}
              name={grade.gradeName}
              detail={t('rollover.students', { count: grade.students })}
              verdict={grade}
              decision={plan.grades[grade.gradeId]}
              defaultLabel={t('rollover.nextGrade')}
              grades={grades}
              onChange={(decision) => plan.decideGrade(grade.gradeId, decision)}
            />
          ))}
        </ul>
      </SectionCard>
      <SectionCard title={t('rollover.byStudent')} description={t('rollover.byStudentHint')}>
        <Group gap="xs" mb="sm" grow maw={440}>
          <NativeSelect
            label={label('Grade')}
            data={[any, ...preview.grades.map((grade) => ({ value: grade.gradeId, label: grade.gradeName }))]}
            value={plan.view.onlyGradeId ?? ''}
            onChange={(event) => plan.show({ onlyGradeId: event.currentTarget.value || undefined })}
          />
          <NativeSelect
            ref={outcomeFilter}
            label={t('rollover.outcome')}
            data={[any, ...outcomes.map((value) => ({ value, label: t(`outcomes.${value}`) }))]}
            value={plan.view.onlyOutcome ?? ''}
            onChange={({ currentTarget }) =>
              plan.show({ onlyOutcome: outcomes.find((value) => value === currentTarget.value) })
            }
          />
        </Group>
        {preview.data.length === 0 && (
          <Text size="sm" c="dimmed">
            {t('common:noMatches')}
          </Text>
        )}
        <ul className={classes.list}>
          {preview.data.map((student) => (
            <DecisionRow
              key={student.studentId}
              name={student.studentName ?? t('common:hiddenName')}
              detail={[student.gradeName ?? t('rollover.noGrade'), student.studentNumber].filter(Boolean).join(' · ')}
              verdict={student}
              decision={plan.students[student.studentId]}
              defaultLabel={t('rollover.withGrade')}
              grades={grades}
              onChange={(decision) => plan.decideStudent(student.studentId, decision)}
            />
          ))}
        </ul>
        <Pager meta={preview.meta} onChange={(page) => plan.show({ page })} />
      </SectionCard>
    </>
  );
}
