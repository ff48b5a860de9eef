/** A free key that the server accepts, also for a label without Latin letters. */
export function keyFor(label: string, taken: string[]): string {
  const words =
    label
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? [];
  const stem = (/^[a-z]/.test(words[0] ?? '') ? words : ['field', ...words]).join('_').slice(0, 50);
  const used = new Set(taken.map((key) => key.toLowerCase()));
  let key = stem;
  for (let number = 2; used.has(key); number++) key = `${stem}_${number}`;
  return key;
}
