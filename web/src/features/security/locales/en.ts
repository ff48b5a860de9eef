const en = {
  continue: 'Continue',
  backToSignIn: 'Back to sign-in',
  email: {
    title: 'Your email is not verified',
    hint: 'Until it is, resetting your password by mail also turns two-step sign-in off.',
    send: 'Send me a link',
    sent: 'A link is on its way. It works for a day.',
    mailOff: 'This server sends no mail, so there is nothing to do for now.',
  },
  password: {
    title: 'Password',
    hint: 'Use one that you use nowhere else.',
    change: 'Change password',
    changeLead: 'Your other devices will be signed out.',
    changed: 'Your password is changed.',
    current: 'Current password',
    new: 'New password',
    rule: 'At least 10 characters. A few unrelated words work well.',
    wrong: 'This is not your password',
  },
  factor: {
    title: 'Two-step sign-in',
    hint: 'Signing in also takes a code from an app on your phone, so a stolen password is not enough.',
    pageTitle: 'Protect your account',
    pageLead: 'You need an authenticator app, such as Microsoft Authenticator or Google Authenticator.',
    on: 'On',
    off: 'Off',
    verifyFirst: 'Verify your email first: open the link that we mail you, then come back here.',
    setUp: 'Set up two-step sign-in',
    setUpLead: 'First confirm that it is you. Once it is on, your other devices have to sign in again.',
    scan: 'In your authenticator app, add an account and scan this picture.',
    qrCode: 'QR code for your authenticator app',
    key: 'Or type this key',
    firstCode: 'Code from the app',
    wrongCode: 'This code is wrong. Check that your phone’s clock is right.',
    confirm: 'Turn on',
    remove: 'Turn off',
    removeTitle: 'Turn two-step sign-in off?',
    removeLead:
      'Your recovery codes stop working, and an organisation that requires it is closed to you until you set it up again. To move to a new phone, turn it off and then on.',
    removed: 'Two-step sign-in is off.',
  },
  codes: {
    title: 'Save your recovery codes',
    lead: 'If you lose your phone, each of these signs you in once. Keep them somewhere safe, away from the phone. They are not shown again.',
    label: 'Recovery codes',
    download: 'Download',
    saved: 'I have saved them',
    left: 'Recovery codes left: {{left}}.',
    few: 'Get new ones before you need them.',
    renew: 'New recovery codes',
    renewLead: 'The codes that you have now will stop working.',
  },
  sessions: {
    title: 'Where you are signed in',
    hint: 'If you do not recognise one, change your password.',
    current: 'This device',
    unknownDevice: 'Unknown device',
    lastUsed: 'Last used {{time}}',
    bound: 'Through your organisation',
    end: 'Sign out',
    ended: 'That device is signed out.',
    everywhere: 'Sign out everywhere',
    everywhereTitle: 'Sign out everywhere?',
    everywhereLead: 'Every device is signed out at once, this one too.',
  },
  forgot: {
    title: 'Reset your password',
    lead: 'We will mail you a link with which to choose a new one.',
    send: 'Send the link',
    sent: 'Check your mail',
    sentLead: 'If {{email}} has an account, a link is on its way. It works once, within an hour.',
    mailOff: 'This server sends no mail. Ask whoever runs Steward for you for a link that resets your password.',
  },
  reset: {
    title: 'Choose a new password',
    lead: 'This signs you out everywhere, and ends your API keys and your links to an organisation’s sign-in.',
    factor:
      'Your second factor stays, unless this link was mailed to an address that you had not yet verified. Then it is removed, and you can set it up again.',
    save: 'Set the password',
    done: 'Your password is set. Sign in with it.',
  },
  verify: {
    title: 'Verify your email',
    lead: 'You are signed in as {{email}}.',
    confirm: 'Verify this email',
    otherAccount: 'Sign in another way, or as someone else',
    done: 'Your email is verified',
    doneLead: '{{email}} is confirmed as yours.',
    invalidLead: 'It has expired, was used or replaced, or is not for {{email}}.',
  },
  link: {
    invalid: 'This link cannot be used',
    invalidLead: 'It is incomplete, has expired, or was used or replaced by a newer one.',
    again: 'Ask for a new link',
  },
} as const;

export default en;

declare module '@/i18n' {
  interface Namespaces {
    security: typeof en;
  }
}
