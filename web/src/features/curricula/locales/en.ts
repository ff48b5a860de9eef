const en = {
  fromPreset: 'Start from a preset',
  preset: 'Preset',
  hint: 'Those that the grade lacks are added, for you to edit. They follow no country’s rules.',
  add: 'Add these subjects',
  planned: 'Already there',
  nothingNew: 'The curriculum already has these subjects',
  added: 'The subjects were added',
} as const;

export default en;

declare module '@/i18n' {
  interface Namespaces {
    curricula: typeof en;
  }
}
