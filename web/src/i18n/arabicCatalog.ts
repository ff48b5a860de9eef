// The Arabic of the server's labels. Each module brings its own.
export const catalogFiles = import.meta.glob<Record<string, string>>(
  ['./locales/catalog.ar.ts', '../features/*/locales/catalog.ar.ts'],
  { eager: true, import: 'default' },
);

export const arabicCatalog: Record<string, string> = Object.assign({}, ...Object.values(catalogFiles));
