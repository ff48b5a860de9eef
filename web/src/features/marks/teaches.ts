import type { Access } from '@/session/access';

/** They work as a teacher, and may read which classes are theirs. */
export const teaches = (access: Access) =>
  access.profile.experience === 'teacher' && access.canRead('teachers') && access.canRead('classes');
