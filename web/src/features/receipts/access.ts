import type { Access } from '@/session/access';

/** A receipt shows a gift with its donor's name and address, so it takes all of them. */
export const readsReceipts = (access: Access) =>
  access.canRead('donations', 'details') &&
  access.canRead('donations', 'donor') &&
  access.canRead('donors', 'profile') &&
  access.canRead('donors', 'contacts');

export const isPortal = (access: Access) => access.profile.experience === 'donor';
