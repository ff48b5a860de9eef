import { queryOptions } from '@tanstack/react-query';
import { callPath } from '@/api/client';
import type { Page } from '@/api/types';
import arabic from './locales/catalog.ar';

/** The subjects that a curriculum has for a grade, or for none. */
export const plannedQuery = (curriculumId: string, gradeId: string | null) =>
  queryOptions({
    queryKey: ['records', 'study-plans', 'planned', curriculumId, gradeId],
    staleTime: 0,
    queryFn: async () => {
      const ofGrade = gradeId ? { 'filter[gradeId]': gradeId } : { 'filter[gradeId][null]': 'true' };
      const query = { 'filter[curriculumId]': curriculumId, ...ofGrade, limit: 200 };
      const plans = await callPath<Page<{ subjectLabel: string }>>('GET', ['study-plans'], { query });
      // A preset's subjects are stored in the language of whoever added them.
      const translations = Object.entries(arabic);
      return plans.data.data.flatMap(({ subjectLabel }) => [
        subjectLabel,
        ...translations.filter(([, translated]) => isSame(translated, subjectLabel)).map(([english]) => english),
      ]);
    },
  });

const isSame = (a: string, b: string) => a.trim().localeCompare(b.trim(), undefined, { sensitivity: 'base' }) === 0;

export const isPlanned = (subject: string, planned: string[]) => planned.some((other) => isSame(other, subject));
