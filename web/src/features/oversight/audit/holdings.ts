import type { Schemas } from '@/api/types';

/** One thing that a role or member holds, such as a module, a dated role or a permission. */
export interface Holding {
  key?: string;
  permission?: string;
  effect?: 'grant' | 'revoke';
  reach?: string | null;
  entity?: string;
  id?: string;
  validFrom?: string | null;
  validUntil?: string | null;
}

function permissionsIn({ entity, reach, scopes, actions }: Schemas['Grant']): Holding[] {
  const levels = Object.entries(scopes).flatMap(([scope, level]) =>
    level === 'WRITE' ? [`${scope}.read`, `${scope}.write`] : [`${scope}.read`],
  );
  return [...levels, ...actions].map((name) => ({ permission: `${entity}.${name}`, reach }));
}

function holdingsIn(field: string, value: unknown): Holding[] {
  if (!Array.isArray(value)) return [];
  if (field === 'grants') return value.flatMap(permissionsIn);
  return value.map((item) => (typeof item === 'string' ? { key: item } : item));
}

/** What went and what came. A role's grants are compared one permission at a time. */
export function compareHoldings(field: string, { from, to }: Schemas['Change']) {
  const [before, after] = [holdingsIn(field, from), holdingsIn(field, to)];
  const without = (all: Holding[], others: Holding[]) => {
    const known = new Set(others.map((holding) => JSON.stringify(holding)));
    return all.filter((holding) => !known.has(JSON.stringify(holding)));
  };
  return { removed: without(before, after), added: without(after, before) };
}
