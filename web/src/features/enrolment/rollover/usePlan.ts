import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, unwrap } from '@/api/client';
import type { Schemas } from '@/api/types';
import { choicesOf, type Decision, type Decisions, withDecision, type Years } from './plan';

type View = Pick<Schemas['RolloverQuestionInput'], 'onlyOutcome' | 'onlyGradeId' | 'page'>;

/** The decisions so far, and the server's preview of them. */
export function usePlan(years: Years) {
  const [grades, setGrades] = useState<Decisions>({});
  const [students, setStudents] = useState<Decisions>({});
  const [view, setView] = useState<View>({});
  const choices = choicesOf(years, grades, students);
  const body = { ...choices, ...view, limit: 15 };
  const preview = useQuery({
    queryKey: ['rollover-preview', body],
    queryFn: ({ signal }) => unwrap(api.POST('/api/v1/rollovers/preview', { body, signal })),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  return {
    grades,
    students,
    view,
    choices,
    preview,
    hasDecisions: choices.grades.length + choices.students.length > 0,
    decideGrade: (id: string, decision?: Decision) => setGrades((now) => withDecision(now, id, decision)),
    decideStudent: (id: string, decision?: Decision) => setStudents((now) => withDecision(now, id, decision)),
    forgetStudents: () => setStudents({}),
    show: (change: View) => setView((now) => ({ ...now, page: 1, ...change })),
  };
}

export type Plan = ReturnType<typeof usePlan>;
