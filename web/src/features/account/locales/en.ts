const en = {
  tagline: 'Run your school or organisation in one place.',
  promise: 'Everyone sees what their work needs, and nothing more.',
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
