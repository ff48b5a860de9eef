import { gzipSync } from 'node:zlib';
import type { Plugin, Rolldown } from 'vite';

/** The files fetched before sign-in or home shows, in the heavier language. */
function firstLoad(bundle: Rolldown.OutputBundle): Set<string> {
  const files = new Set(['index.html']);
  const add = (name: string) => {
    const file = bundle[name];
    if (files.has(name) || file?.type !== 'chunk') return;
    files.add(name);
    for (const style of file.viteMetadata?.importedCss ?? []) files.add(style);
    file.imports.forEach(add);
  };
  for (const file of Object.values(bundle)) {
    if (file.type !== 'chunk') continue;
    if (file.isEntry || /\/(arabic\.ts|SignInPage\.tsx|HomePage\.tsx)$/.test(file.facadeModuleId ?? ''))
      add(file.fileName);
  }
  return files;
}

/** Fails the build when the first load is over the limit, in gzipped bytes. */
export function firstLoadBudget(limit: number): Plugin {
  return {
    name: 'first-load-budget',
    writeBundle(_, bundle) {
      let total = 0;
      for (const name of firstLoad(bundle)) {
        const file = bundle[name];
        if (file) total += gzipSync(file.type === 'chunk' ? file.code : file.source).length;
      }
      const summary = `first load: ${(total / 1000).toFixed(1)} of ${limit / 1000} kB gzipped`;
      if (total >= limit) this.error(summary);
      this.info(summary);
    },
  };
}
