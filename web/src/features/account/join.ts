import { api, publicApi } from '@/api/client';
import type { Schemas } from '@/api/types';
import { i18n } from '@/i18n';
import { changeAccount, enterTenant, renewSession, signIn } from '@/session/actions';
import { getSession } from '@/session/store';

type Invitation = Schemas['Invitation'];

export const isSignedInAs = ({ email }: Invitation) => getSession().user?.email.toLowerCase() === email.toLowerCase();

/** Accepts an invite with what its form holds, and opens the tenant. */
export async function join(token: string, invitation: Invitation, read: (name: string) => string) {
  const password = read('password');
  if (invitation.hasAccount) {
    if (!isSignedInAs(invitation)) await signIn(invitation.email, password);
    await api.POST('/api/v1/invites/accept', { body: { token } });
    await renewSession();
  } else {
    const preferredLang = i18n.language;
    await publicApi.POST('/api/v1/invites/accept', {
      body: { token, password, firstName: read('firstName'), lastName: read('lastName') },
    });
    await signIn(invitation.email, password);
    // Someone who filled in the form in Arabic goes on in Arabic.
    if (preferredLang === 'ar') await changeAccount({ preferredLang });
  }
  await enterTenant(invitation.tenantId);
}
