import { i18n } from '@/i18n';
import { label } from '@/i18n/labels';
import type { Access, Entity } from '@/session/access';

interface HomePlan {
  counted: Entity[];
  lists: { entity: Entity; title: string; query?: Record<string, string> }[];
  showsOwnClasses?: boolean;
}

/** What a home page holds: the experience picks the layout, and access decides what is left of it. */
export function planHome(access: Access): HomePlan {
  const t = i18n.getFixedT(null, 'home');
  const readable = access.catalog.filter(({ key }) => access.canRead(key));
  // Entities with the names route are set-up data, which is nobody's daily work.
  const work = readable.filter((entity) => !entity.hasNames);
  const list = (key: string, title: string, query?: Record<string, string>) =>
    readable.filter((entity) => entity.key === key).map((entity) => ({ entity, title, query }));

  switch (access.profile.experience) {
    case 'family': {
      const isStudent = access.profile.membership.activeProfile === 'student';
      const students = list('students', t(isStudent ? 'yourDetails' : 'yourChildren'));
      return { counted: [], lists: [...students, ...list('referents', t('yourDetails'))] };
    }
    case 'teacher':
      return {
        counted: [],
        lists: list('students', t('yourStudents')),
        showsOwnClasses: access.canRead('teachers') && access.canRead('classes'),
      };
    case 'partner':
    case 'donor':
      return { counted: [], lists: work.map((entity) => ({ entity, title: label(entity.label) })) };
    default: {
      const recent = work.slice(0, 1).map((entity) => ({
        entity,
        title: t('recent', { records: label(entity.label) }),
        query: { sort: '-updatedAt' },
      }));
      const applicants = access.canRead('students', 'enrollment')
        ? list('students', t('applicants'), { 'filter[enrollment.status]': 'applicant' })
        : [];
      return { counted: readable.slice(0, 4), lists: [...recent, ...applicants] };
    }
  }
}
