import { posix } from 'node:path';
import ts from 'typescript';

/** What a file imports from src: types, lazy imports and globs too. All paths start inside src. */
export function importsOf(file: string, source: string): string[] {
  const imported = ts.preProcessFile(source).importedFiles.map(({ fileName }) => fileName);
  const globbed = [...source.matchAll(/import\.meta\.glob\b[^(]*\(\s*(\[[^\]]*\]|'[^']*')/g)].flatMap(
    ([, patterns = '']) => [...patterns.matchAll(/'([^']*)'/g)].map(([, pattern = '']) => pattern),
  );
  return [...imported, ...globbed].flatMap((path) => {
    if (path.startsWith('@/')) return posix.normalize(path.slice(2));
    if (path.startsWith('/src/')) return posix.normalize(path.slice(5));
    return path.startsWith('.') ? posix.join(posix.dirname(file), path) : [];
  });
}
