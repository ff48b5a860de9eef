const en = {
  title: 'Single sign-on',
  start: {
    title: 'Sign in with your organisation',
    lead: 'Use your work or school account, such as Microsoft or Google.',
    code: 'Organisation code',
    codeHint: 'Your administrator knows it.',
    submit: 'Continue',
    withPassword: 'Sign in with a password',
  },
  failed: {
    title: 'Single sign-on did not work',
    lead: 'If you were accepting an invite, open its link again.',
    again: 'Start again',
    toAccount: 'Go to your account',
  },
  errors: {
    SSO_NOT_AVAILABLE: 'No organisation with this code has single sign-on.',
    SSO_FLOW_INVALID: 'This sign-in has expired, has been used, or began in another browser. Start again.',
    SSO_NOT_LINKED:
      'That account is not linked to a member. Sign in with your password and link it in your account settings, or ask for an invite.',
    SSO_REFUSED: 'That account could not be confirmed as one of this organisation. Check that you chose the right one.',
    SSO_CLIENT_REFUSED:
      'The provider refused the organisation’s client ID or secret, which may have expired. Tell an owner of the organisation.',
    SSO_UNREACHABLE: 'The organisation’s provider did not answer. Try again shortly.',
    SSO_DECLINED: 'The sign-in was cancelled, or the provider does not let that account use Steward.',
    SSO_ABORTED: 'The provider reported an error. If it happens again, tell an owner of the organisation.',
    SSO_SIGN_IN_AGAIN: 'To be sure that it is you, sign in with your password again, then link within 15 minutes.',
    SESSION_BOUND: 'Sign out, and sign in with your password to do this.',
    CONFLICT: 'That account is linked to another member, or you are already linked to a different one.',
  },
  join: { action: 'Continue with your organisation’s account', or: 'or', orPassword: 'or choose a password' },
  link: {
    hint: 'Link your work or school account to sign in with it. Your password keeps working.',
    bound: 'You signed in through your organisation. To change links, sign in with a password.',
    action: 'Link',
    signInAgain: 'Sign in again',
    done: 'The account is linked',
    since: 'Linked on {{date}}',
    none: 'Not linked',
    off: 'The provider is not working',
  },
  unlink: {
    action: 'Unlink',
    title: 'Unlink this account?',
    own: 'It will no longer sign you in, and the sessions that it opened will end.',
    member:
      'It will no longer sign them in, and the sessions that it opened will end. If they have no password, they need a password reset to come back.',
    done: 'The account is unlinked',
  },
  settings: {
    lead: 'Let members sign in with their work or school account. Passwords keep working beside it.',
    provider: 'Provider',
    bound: 'To change this, sign in with your password, so that a mistake here cannot lock you out.',
    disallowed: 'Whoever runs Steward for you no longer allows this provider, so nobody can sign in through it.',
    noSecret: 'The client secret is missing, so nobody can sign in through the provider. Enter it again.',
  },
  inUse: {
    title: 'Members',
    linked: 'Linked so far: {{total}}. To try it, link your own account in your account settings.',
    link: 'Sign-in link',
    linkHint: 'It works for those who have linked their account, by an invite or in their account settings.',
  },
  off: {
    action: 'Turn off',
    title: 'Turn off single sign-on?',
    warning:
      'Every member’s link is removed, and the sessions that they opened end. Members without a password need a password reset to come back.',
    done: 'Single sign-on is off',
  },
  change: { title: 'Change to another provider?', action: 'Change and unlink everyone' },
  kinds: { entra: 'Microsoft Entra ID', google: 'Google', oidc: 'Another OpenID Connect provider' },
  steps: {
    entra: {
      first: 'In the Entra admin center, open App registrations and register an app for this directory only.',
      second: 'Give it the redirect URI below, for the platform Web.',
      third: 'Copy both IDs from Overview. Under Certificates & secrets add a client secret, and copy its Value.',
    },
    google: {
      first: 'In the Google Cloud console, open Google Auth Platform and set the audience to Internal.',
      second: 'Under Clients, create a Web application with the redirect URI below.',
      third: 'Copy its client ID and secret.',
    },
    oidc: {
      first: 'At the provider, create a confidential client for the authorization code flow.',
      second: 'Give it the redirect URI below, and the scopes openid, profile and email.',
      third: 'Copy its client ID and secret.',
    },
  },
  fields: {
    kind: 'Kind of provider',
    redirectUri: 'Redirect URI',
    directoryId: 'Directory (tenant) ID',
    directoryIdWrong: 'Copy the ID of your own directory. A name, such as common, does not work.',
    hostedDomain: 'Workspace domain',
    hostedDomainHint: 'Only accounts of this domain are admitted. Left empty, members can link any Google account.',
    hostedDomainWrong: 'Type a domain, such as example.org',
    issuer: 'Issuer',
    clientId: 'Client ID',
    clientSecret: 'Client secret',
    clientSecretHint: 'A secret is stored and never shown. Leave this empty to keep it.',
  },
} as const;

export default en;

declare module '@/i18n' {
  interface Namespaces {
    sso: typeof en;
  }
}
