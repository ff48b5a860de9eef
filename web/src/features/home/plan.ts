import { i18n } from '@/i18n';
import { label } from '@/i18n/labels';
import type { Access, Entity } from '@/session/access';

export interface HomeList {
  entity: Entity;
  title: string;
  query?: Record<string, string>;
  /** Left out when it has no rows. */
  isOptional?: boolean;
}

interface HomePlan {
  counted: Entity[];
  lists: HomeList[];
}

/** What a home page holds: the experience picks the layout, and access decides what is left of it. */
export function planHome(access: Access): HomePlan {
  const t = i18n.getFixedT(null, 'home');
  const readable = access.catalog.filter(({ key }) => access.canRead(key));
  // Entities with the names route are set-up data, which is nobody's daily work.
  const work = readable.filter((entity) => !entity.hasNames);
  const list = (key: string, title: string, more?: Partial<HomeList>) =>
    readable.filter((entity) => entity.key === key).map((entity) => ({ entity, title, ...more }));

  switch (access.profile.experience) {
    case 'family': {
      const isStudent = access.profile.membership.activeProfile === 'student';
      return { counted: [], lists: list(isStudent ? 'students' : 'referents', t('yourDetails')) };
    }
    case 'teacher':
      return {
        counted: [],
        lists: list('students', t('yourStudents')),
      };
    case 'donor': {
      const others = work.filter(({ module }) => module !== 'donors' && module !== 'donations');
      const lists = others.map((entity) => ({ entity, title: label(entity.label) }));
      return { counted: [], lists };
    }
    case 'partner':
      return { counted: [], lists: work.map((entity) => ({ entity, title: label(entity.label) })) };
    default: {
      const recent = work.slice(0, 1).map((entity) => ({
        entity,
        title: t('recent', { records: label(entity.label) }),
        query: { sort: '-updatedAt' },
      }));
      const applicants = access.canRead('students', 'enrollment')
        ? list('students', t('applicants'), { query: { 'filter[enrollment.status]': 'applicant' }, isOptional: true })
        : [];
      return { counted: readable.slice(0, 4), lists: [...recent, ...applicants] };
    }
  }
}
