import { hasCode } from '@/api/errors';

/** Only those who hold the action are offered it, so this refusal is the tenant's setting. */
export const isKeptForAdmins = (error: unknown) => hasCode(error, 'ACTION_NOT_PERMITTED');
