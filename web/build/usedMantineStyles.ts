import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Plugin } from 'vite';

const web = resolve(import.meta.dirname, '..');
const mantineIndex = join(web, 'node_modules/@mantine/core/esm/index.mjs');
const mantineClass = /\bm_[0-9a-f]+\b/g;
const read = (file: string) => readFileSync(file, 'utf8');

function importsOf(file: string) {
  return [...read(file).matchAll(/^import (?:([^;]*?) from )?['"]([^'"]+)['"]/gm)].map(([, names = '', from = '']) => ({
    names: names.match(/\w+/g) ?? [],
    from,
  }));
}

/** The class names in every Mantine module that the sources in these folders can reach. */
export function usedClasses(folders: string[]): Set<string> {
  const wanted = new Set(
    folders
      .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)))
      .filter((file) => /\.(tsx?|mjs)$/.test(file))
      .flatMap(importsOf)
      .flatMap(({ names, from }) => (from === '@mantine/core' ? names : [])),
  );
  const entries = importsOf(mantineIndex).filter(
    ({ names, from }) => from.startsWith('.') && names.some((name) => wanted.has(name)),
  );
  const modules = new Set(entries.map(({ from }) => join(dirname(mantineIndex), from)));
  // A set's loop also visits what is added during it.
  for (const file of modules) {
    for (const { from } of importsOf(file)) if (from.startsWith('.')) modules.add(join(dirname(file), from));
  }
  return new Set([...modules].flatMap((file) => read(file).match(mantineClass) ?? []));
}

/** Errs towards yes: a class inside :not() or :is() need not exist for a selector to match. */
export function canMatch(selector: string, used: Set<string>): boolean {
  const [certain = ''] = selector.split('(');
  return (certain.match(mantineClass) ?? []).every((name) => used.has(name));
}

/** Mantine ships one stylesheet for all its components. This leaves out those that nothing imports. */
export function usedMantineStyles(): Plugin {
  return {
    name: 'used-mantine-styles',
    apply: 'build',
    config() {
      const used = usedClasses([join(web, 'src')]);
      return {
        css: {
          postcss: {
            plugins: [
              {
                postcssPlugin: 'used-mantine-styles',
                Once(sheet) {
                  if (!sheet.source?.input.file?.endsWith(join('@mantine', 'core', 'styles.css'))) return;
                  sheet.walkRules((rule) => {
                    if (!rule.selectors.some((selector) => canMatch(selector, used))) rule.remove();
                  });
                },
              },
            ],
          },
        },
      };
    },
  };
}
