import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Plugin, transformWithOxc } from 'vite';

interface Texts {
  [key: string]: string | Texts;
}

/** Sign-in and home draw these before any other text has come. */
const whole = ['account', 'home', 'records'];

/** The keys that a source names as `namespace:key`. A part that is computed becomes `*`. */
export function keysIn(source: string, namespace: string): string[][] {
  const plain = source.replace(/\$\{[^}]*\}/g, '*');
  return [...plain.matchAll(new RegExp(`['\`]${namespace}:([\\w.*]+)['\`]`, 'g'))].map(([, key = '']) =>
    key.split('.'),
  );
}

export function pick(texts: Texts, keys: string[][]): Texts {
  const entries = Object.entries(texts).flatMap(([name, inner]): [string, string | Texts][] => {
    const rests = keys.filter(([part]) => part === name || part?.includes('*')).map((key) => key.slice(1));
    if (typeof inner === 'string') return rests.some((rest) => rest.length === 0) ? [[name, inner]] : [];
    const picked = pick(inner, rests);
    return Object.keys(picked).length > 0 ? [[name, picked]] : [];
  });
  return Object.fromEntries(entries);
}

/** Makes a file of texts a module that Node can import, with the files beside it that it imports. */
async function asDataUrl(file: string): Promise<string> {
  let { code } = await transformWithOxc(readFileSync(file, 'utf8'), file);
  for (const [clause, part = ''] of code.matchAll(/ from "(\.\/[\w.]+)";/g)) {
    code = code.replace(clause, ` from "${await asDataUrl(join(dirname(file), `${part}.ts`))}";`);
  }
  return `data:text/javascript,${encodeURIComponent(code)}`;
}

/** Serves `<name>/locales/<language>.ts?first`: only the texts that the features' index files name. */
export function firstTexts(): Plugin {
  return {
    name: 'first-texts',
    enforce: 'pre',
    async load(id) {
      const [, file, src, namespace] = /^((.*\/src)\/(?:\w+\/)?(\w+)\/locales\/\w+\.ts)\?first\b/.exec(id) ?? [];
      if (!file || !src || !namespace) return;
      if (whole.includes(namespace)) return `export { default } from ${JSON.stringify(file)};`;
      const features = join(src, 'features');
      const indexes = readdirSync(features, { recursive: true, encoding: 'utf8' })
        .filter((path) => /^\w+[\\/]index\.tsx?$/.test(path))
        .map((path) => join(features, path));
      for (const watched of [file, ...indexes]) this.addWatchFile(watched);
      const keys = indexes.flatMap((index) => keysIn(readFileSync(index, 'utf8'), namespace));
      const texts: Texts = (await import(await asDataUrl(file))).default;
      return `export default ${JSON.stringify(pick(texts, keys))};`;
    },
  };
}
