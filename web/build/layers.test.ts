// Biome forbids circles of files. This keeps the order of folders, which also rules out circles between them.
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { expect, test } from 'vitest';
import { importsOf } from './importsOf';
import { buildsOn, layers } from './layers';

interface Import {
  from: string;
  to: string;
}

const src = join(import.meta.dirname, '../src');
const importsIn = (from: string, source: string) => importsOf(from, source).map((to) => ({ from, to }));
const files = readdirSync(src, { recursive: true, encoding: 'utf8' })
  .filter((file) => /\.tsx?$/.test(file))
  .map((file) => file.replaceAll(sep, '/'));
const imports = files.flatMap((file) => importsIn(file, readFileSync(join(src, file), 'utf8')));

const featureOf = (path: string) => /^features\/([^/]+)/.exec(path)?.[1];

/** main.tsx and the files beside it stand above every layer. */
function heightOf(path: string) {
  const height = layers.indexOf(path.split('/')[0] ?? '');
  return height < 0 ? layers.length : height;
}

function isAllowed({ from, to }: Import) {
  // i18n gathers everyone's texts by pattern, and so names no feature.
  if (from.startsWith('i18n/') && /\*\/locales\/[\w.]+$/.test(to)) return true;
  const [importer, imported] = [featureOf(from), featureOf(to)];
  if (!imported) return heightOf(to) <= heightOf(from);
  if (!importer) return from === 'shell/findFeatures.ts' && imported === '*';
  return importer === imported || (buildsOn[importer] ?? []).includes(imported);
}

function circlesFrom(feature: string, graph: typeof buildsOn, trail: string[] = []): string[] {
  if (trail.includes(feature)) return [[...trail, feature].join(' → ')];
  return (graph[feature] ?? []).flatMap((next) => circlesFrom(next, graph, [...trail, feature]));
}

test('every folder of src is a layer', () => {
  expect(files.filter((file) => file.includes('/') && heightOf(file) === layers.length)).toEqual([]);
});

test('imports go down the layers, and between features only as layers.ts declares', () => {
  expect(imports.filter((one) => !isAllowed(one))).toEqual([]);
});

test('features build on each other in no circle', () => {
  expect(Object.keys(buildsOn).flatMap((feature) => circlesFrom(feature, buildsOn))).toEqual([]);
  expect(circlesFrom('a', { a: ['b'], b: ['c'], c: ['a'] })).toEqual(['a → b → c → a']);
});

test('each declared dependency is in use', () => {
  const used = new Set(imports.map(({ from, to }) => `${featureOf(from)} → ${featureOf(to)}`));
  const declared = Object.entries(buildsOn).flatMap(([feature, bases]) => bases.map((base) => `${feature} → ${base}`));
  expect(declared.filter((dependency) => !used.has(dependency))).toEqual([]);
});

test.each([
  ['api/a.ts', "import type { Access } from '@/session/access';"],
  ['components/a.ts', "export { nameOf } from '../records/names';"],
  ['records/a.ts', "const Page = lazy(() => import('@/features/fees/FeesPage'));"],
  ['records/a.ts', "const all = import.meta.glob<Feature>('../features/*/index.ts');"],
  ['features/a/index.ts', "import classes from '../fees/fees.module.css';"],
  ['features/a/index.ts', "import { Shell } from '@/shell/Shell';"],
  ['shell/a.ts', "import fees from '@/features/fees';"],
])('%s is refused: %s', (file, source) => {
  expect(importsIn(file, source).map(isAllowed)).toEqual([false]);
});
