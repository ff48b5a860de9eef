const en = {
  fromPreset: 'Start from a preset',
  preset: 'Preset',
  hint: 'These are added to what the curriculum has, for you to edit. They follow no country’s rules.',
  add: 'Add these subjects',
  added: 'The subjects were added',
} as const;

export default en;

declare module '@/i18n' {
  interface Namespaces {
    curricula: typeof en;
  }
}
