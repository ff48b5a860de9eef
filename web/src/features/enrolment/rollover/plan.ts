import type { Schemas } from '@/api/types';
import { i18n } from '@/i18n';
import { isolated } from '@/i18n/text';

export type Preview = Schemas['RolloverPreview'];
export type Verdict = Pick<Schemas['StudentOutcome'], 'outcome' | 'toGradeName'>;
export type Outcome = Verdict['outcome'];
export type Decision = Omit<Schemas['GradeDecisionInput'], 'gradeId'>;

/** By the id of a grade or a student. */
export type Decisions = Record<string, Decision>;

export type Years = Pick<Schemas['RolloverOrderInput'], 'fromYearId' | 'toYearId' | 'date'>;

export const outcomeColours = {
  promote: 'green',
  repeat: 'blue',
  graduate: 'grape',
  withdraw: 'orange',
  skip: 'gray',
  flagged: 'red',
} satisfies Record<Outcome, string>;

export const outcomes = Object.keys(outcomeColours) as Outcome[];

export function verdictText({ outcome, toGradeName }: Verdict): string {
  return outcome === 'promote' && toGradeName
    ? i18n.t('enrolment:rollover.promoteTo', { grade: isolated(toGradeName) })
    : i18n.t(`enrolment:outcomes.${outcome}`);
}

export function withDecision(decisions: Decisions, id: string, decision?: Decision): Decisions {
  const { [id]: _, ...others } = decisions;
  return decision ? { ...others, [id]: decision } : others;
}

export const choicesOf = (years: Years, grades: Decisions, students: Decisions) => ({
  ...years,
  grades: Object.entries(grades).map(([gradeId, decision]) => ({ gradeId, ...decision })),
  students: Object.entries(students).map(([studentId, decision]) => ({ studentId, ...decision })),
});
