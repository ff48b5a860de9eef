const en = {
  greeting: 'Welcome, {{name}}',
} as const;

export default en;

declare module '@/i18n' {
  interface Namespaces {
    home: typeof en;
  }
}
