import { useTranslation } from 'react-i18next';
import { lastDayOf } from '@/i18n/days';
import { useFormat } from '@/i18n/format';
import { useLabels } from '@/i18n/labels';
import { useAccess } from '@/session/access';
import type { Refusal } from '../model/delegation';
import { entityKeyOf, entityOf, unique } from '../model/holdings';
import type { Role } from '../model/types';
import { useAdministration } from './administration';

const mostNamed = 3;

/** Puts the keys of the access model into words. */
export function useWords() {
  const { t } = useTranslation('access');
  const { label } = useLabels();
  const format = useFormat();
  const { timezone } = useAccess().profile.tenant;
  const { matrix, roles } = useAdministration();

  /** Takes an entity's key, or any of its permissions. */
  const entity = (key: string) => label(entityOf(matrix, key)?.label ?? t('words.unknown'));
  const module = (key: string) =>
    label(matrix.modules.find((known) => known.key === key)?.label ?? t('words.adminModule'));
  const reach = (entityKey: string, key: string) =>
    label(entityOf(matrix, entityKey)?.reachLabels[key] ?? t('words.unknown'));

  function scope(name: string) {
    const key = name.split('.')[1];
    return label(entityOf(matrix, name)?.scopes.find((known) => known.key === key)?.label ?? t('words.unknown'));
  }

  /** A permission or a policy's entry, where its entity goes without saying. */
  function right(name: string) {
    const [, key, level] = name.split('.');
    if (level) return t(level === 'write' ? 'words.write' : 'words.read', { scope: scope(name) });
    if (key === '*') return t('words.everythingOfEntity');
    if (key === 'all_records') return t('words.allRecords');
    return label(entityOf(matrix, name)?.actions.find((action) => action.key === key)?.label ?? t('words.unknown'));
  }

  const permission = (name: string) =>
    name === '*' ? t('words.everything') : t('words.within', { entity: entity(name), right: right(name) });

  // A custom role's text is the tenant's own, even where it reads like one of the catalogue's.
  const roleText = (role: Role, text: string) => (role.isPreset ? label(text) : text);

  function role(key: string) {
    const found = roles.find((known) => known.key === key);
    return found ? roleText(found, found.label) : t('words.deletedRole');
  }

  function some(names: string[]) {
    if (names.length <= mostNamed + 1) return format.list(names);
    return format.list([...names.slice(0, mostNamed), t('words.more', { number: names.length - mostNamed })]);
  }

  /** Names an entity that all of them share only once. */
  function somePermissions(names: string[]) {
    const on = (key: string, text: string) =>
      key === '*' ? t('words.everything') : t('words.on', { entity: entity(key), right: text });
    const [shared = '', ...others] = unique(names.map(entityKeyOf));
    return others.length === 0 ? on(shared, some(names.map(right))) : some(names.map((name) => on(name, right(name))));
  }

  function reason(refusal: Refusal | undefined): string | undefined {
    if (!refusal) return undefined;
    if (!('lacking' in refusal)) return t(`refusals.${refusal.kind}`);
    const { kind, lacking } = refusal;
    const names =
      kind === 'permissions' || kind === 'wakes'
        ? somePermissions(withoutImpliedReads(lacking))
        : some(lacking.map(module));
    return t(`refusals.${kind}`, { names });
  }

  function period(from: string | null, until: string | null) {
    const days = {
      first: from ? format.date(from) : '',
      last: until ? format.date(lastDayOf(until, timezone)) : '',
    };
    if (from) return t(until ? 'period.between' : 'period.from', days);
    return until ? t('period.until', days) : t('period.open');
  }

  const roleDescription = (described: Role) => roleText(described, described.description ?? '');
  return { entity, module, reach, scope, right, permission, role, roleDescription, some, reason, period };
}

/** A write goes without its read. */
export function withoutImpliedReads(names: string[]): string[] {
  return names.filter((name) => !name.endsWith('.read') || !names.includes(name.replace(/read$/, 'write')));
}
