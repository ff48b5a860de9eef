const en = {
  email: 'Email',
  password: 'Password',
  showPassword: 'Show the password',
  firstName: 'First name',
  lastName: 'Last name',
  signIn: {
    title: 'Sign in',
    lead: 'Welcome back. Use the email you were invited with.',
    wrong: 'The email or password is wrong.',
    noAccount: 'No account yet? Ask your administrator for an invite.',
    forgot: 'Forgot your password?',
    withOrganisation: 'Sign in with your organisation',
  },
  code: {
    title: 'Enter your code',
    lead: 'Open your authenticator app, and type the six digits that it shows for Steward.',
    recoveryLead: 'Type one of the recovery codes that you saved. Each works once.',
    label: 'Code',
    recoveryLabel: 'Recovery code',
    useRecovery: 'Use a recovery code',
    useApp: 'Use the authenticator app',
    wrong: 'This code is wrong, or has been used.',
    lost: 'Lost both? Whoever runs Steward for you can turn two-step sign-in off.',
    back: 'Back',
    elsewhere: 'Your account uses two-step sign-in. Sign in first, and you will come back here.',
  },
  factorRequired: {
    title: 'This organisation requires two-step sign-in',
    hint: 'Add an authenticator app to your account to go on. It takes a couple of minutes and your phone.',
    setUp: 'Set it up',
  },
  bound: {
    title: 'You signed in through your organisation',
    why: 'Your account is yours, and may be in other organisations too, so this sign-in cannot change it.',
    how: 'To change your details, password or two-step sign-in, sign out and sign in with your Steward password.',
  },
  organisations: {
    lead: 'You can switch at any time from the top of the page.',
    unavailable: 'Unavailable',
    none: 'You belong to no organisation',
    noneHint: 'Open the link in your invite to join one.',
    noneHintPlatform: 'As a platform admin, you can open any of them from the platform console in the menu.',
  },
  invite: {
    title: 'Join {{organisation}}',
    leadNew: 'Create your account to accept the invite.',
    leadExisting: 'You already have an account. Sign in to accept the invite.',
    leadSignedIn: 'You are invited as {{email}}.',
    passwordHint: 'At least 10 characters. A few unrelated words work well.',
    create: 'Create account and join',
    signIn: 'Sign in and join',
    accept: 'Accept the invite',
    otherAccount: 'You are signed in as {{email}}. Joining signs you in as the invited person instead.',
    invalid: 'This invite cannot be used',
    invalidHint: 'The link is incomplete, has expired or was withdrawn. Ask whoever invited you for a new one.',
    accepted: 'This invite has been accepted',
    acceptedHint: 'Carry on to {{organisation}}.',
    carryOn: 'Continue',
  },
  settings: {
    details: 'Your details',
    detailsHint: 'These hold in every organisation you belong to.',
    arabicName: 'Name in Arabic',
    arabicNameHint: 'Shown when Steward is in Arabic.',
  },
} as const;

export default en;

declare module '@/i18n' {
  interface Namespaces {
    account: typeof en;
  }
}
