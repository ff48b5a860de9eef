import type { Profile } from '@/api/types';

/** What the explain page keeps in its address. */
export interface Question {
  memberId?: string;
  permission?: string;
  recordId?: string;
  profile?: Profile;
}

export const profiles: Profile[] = ['teacher', 'staff', 'referent', 'student', 'donor'];

export const explainPath = (question: Required<Question>) => `/explain?${new URLSearchParams(question)}`;
