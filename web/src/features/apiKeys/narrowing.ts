interface Offered {
  name: string;
  requires: string[];
}

/** An action that is picked brings what it needs, and one that loses what it needs goes too. */
export function narrowed(before: string[], picked: string[], offered: Offered[]): string[] {
  const needsOf = (name: string) => offered.find((permission) => permission.name === name)?.requires ?? [];
  const all = new Set(picked.flatMap((name) => (before.includes(name) ? [name] : [name, ...needsOf(name)])));
  const isMet = (need: string) => all.has(need) || all.has(need.replace(/\.read$/, '.write'));
  return [...all].filter((name) => needsOf(name).every(isMet));
}
