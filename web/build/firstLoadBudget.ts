import { gzipSync } from 'node:zlib';
import type { Plugin, Rolldown } from 'vite';

/** The files fetched before sign-in or home shows, in one language. */
function firstLoad(bundle: Rolldown.OutputBundle, language: string): Set<string> {
  const files = new Set(['index.html']);
  const wanted = [`/i18n/${language}First.ts`, '/SignInPage.tsx', '/HomePage.tsx'];
  const add = (name: string) => {
    const file = bundle[name];
    if (files.has(name) || file?.type !== 'chunk') return;
    files.add(name);
    for (const style of file.viteMetadata?.importedCss ?? []) files.add(style);
    file.imports.forEach(add);
  };
  for (const file of Object.values(bundle)) {
    if (file.type !== 'chunk') continue;
    if (file.isEntry || wanted.some((name) => file.moduleIds.some((id) => id.endsWith(name)))) add(file.fileName);
  }
  return files;
}

function weigh(bundle: Rolldown.OutputBundle, names: Set<string>): number {
  let total = 0;
  for (const name of names) {
    const file = bundle[name];
    if (file) total += gzipSync(file.type === 'chunk' ? file.code : file.source).length;
  }
  return total;
}

/** Fails the build when the first load, in either language, is over the limit, in gzipped bytes. */
export function firstLoadBudget(limit: number): Plugin {
  return {
    name: 'first-load-budget',
    writeBundle(_, bundle) {
      const total = Math.max(...['english', 'arabic'].map((language) => weigh(bundle, firstLoad(bundle, language))));
      const summary = `first load: ${(total / 1000).toFixed(1)} of ${limit / 1000} kB gzipped`;
      if (total >= limit) this.error(summary);
      this.info(summary);
    },
  };
}
