/** Keys the result of a glob over <name>/locales by that name. */
export function byNamespace<Texts>(files: Record<string, Texts>): Record<string, Texts> {
  return Object.fromEntries(Object.entries(files).map(([path, texts]) => [path.split('/').at(-3), texts]));
}
