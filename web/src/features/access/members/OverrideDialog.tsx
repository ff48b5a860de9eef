import { TextInput } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { dayLimits, endFor, lastDayOf } from '@/i18n/days';
import { useFormat } from '@/i18n/format';
import { useAccess } from '@/session/access';
import { bypassed, entityKeyOf, entityOf, permissionsNamed, permissionsOf } from '../model/holdings';
import { isDormant } from '../model/modules';
import type { Member, Override } from '../model/types';
import { useAdministration } from '../shared/administration';
import { ChoiceSelect } from '../shared/choices';
import { FormDialog } from '../shared/FormDialog';
import { useWords } from '../shared/useWords';
import { Note } from './parts';
import { useMemberForm } from './useMemberChanges';

/** With a permission, the dialog is about that one alone. */
export type OverrideStart = Pick<Override, 'effect'> & Partial<Override>;

export function OverrideDialog({
  member,
  start,
  onClose,
}: {
  member: Member;
  start: OverrideStart;
  onClose: () => void;
}) {
  const { t } = useTranslation('access');
  const { timezone } = useAccess().profile.tenant;
  const { today, list } = useFormat();
  const { matrix, delegation } = useAdministration();
  const words = useWords();
  const changes = useMemberForm(member);
  const { effect, validUntil = null } = start;
  const [entityKey, setEntityKey] = useState(start.permission ? entityKeyOf(start.permission) : null);
  const [permission, setPermission] = useState(start.permission ?? null);
  const [chosenReach, setReach] = useState(start.reach ?? null);
  const [last, setLast] = useState(validUntil ? lastDayOf(validUntil, timezone) : '');
  const entity = entityOf(matrix, entityKey ?? '');
  const isGrant = effect === 'grant';
  // Where there is a choice of records, someone must make it.
  const reach = entity?.reaches.length === 1 ? 'all' : chosenReach;
  const named = permission ? permissionsNamed(matrix, permission) : [];
  const replaced = member.overrides.filter((other) => named.includes(other.permission) && other.effect !== effect);

  function reachRefusal(key: string) {
    if (!permission || key === start.reach) return undefined;
    const given = named.map((name) => ({ permission: name, reach: key }));
    return delegation.give(member.canBypassDataScope ? bypassed(given) : given);
  }

  const lacking = entity?.actions
    .find(({ key }) => permission === `${entity.key}.${key}`)
    ?.requires.filter((needed) => !member.permissions.some((held) => held.permission === needed && held.isEffective));
  const body = () => ({ effect, reach: isGrant ? reach : undefined, validUntil: endFor(last, validUntil, timezone) });

  return (
    <FormDialog
      title={t(`exceptions.${effect}.title`)}
      submitLabel={t(`exceptions.${effect}.submit`)}
      isDestructive={!isGrant}
      isDisabled={!permission || (isGrant && !reach)}
      refusal={
        isGrant ? replaced.map((other) => delegation.unrevoke(member, other.permission)).find(Boolean) : undefined
      }
      onSubmit={() => changes.setOverride(permission ?? '', body())}
      onClose={onClose}
    >
      <Note>{t(`exceptions.${effect}.hint`)}</Note>
      {start.permission ? (
        <strong>{words.permission(start.permission)}</strong>
      ) : (
        <>
          <ChoiceSelect
            label={t('ties.kind')}
            choices={matrix.entities
              .filter(({ module }) => !isDormant(matrix, module))
              .map(({ key }) => ({ value: key, label: words.entity(key) }))}
            value={entityKey}
            onChange={(key) => {
              setEntityKey(key);
              setPermission(null);
              setReach(null);
            }}
          />
          <ChoiceSelect
            key={entityKey}
            label={t('exceptions.permission')}
            description={
              isGrant && lacking?.length ? t('editor.idleAction', { names: list(lacking.map(words.right)) }) : undefined
            }
            disabled={!entity}
            choices={(entity ? [`${entity.key}.*`, ...permissionsOf(entity)] : []).map((name) => ({
              value: name,
              label: words.right(name),
              refusal: isGrant ? delegation.handOn(permissionsNamed(matrix, name)) : undefined,
            }))}
            value={permission}
            onChange={setPermission}
          />
        </>
      )}
      {isGrant && entity && (
        <ChoiceSelect
          key={`reach of ${entityKey}`}
          label={t('editor.reach')}
          choices={entity.reaches.map((key) => ({
            value: key,
            label: words.reach(entity.key, key),
            refusal: reachRefusal(key),
          }))}
          value={reach}
          onChange={setReach}
        />
      )}
      <TextInput
        type="date"
        min={today()}
        max={dayLimits.max}
        label={t('period.lastDay')}
        description={t('period.lastDayHint')}
        value={last}
        onChange={(event) => setLast(event.currentTarget.value)}
      />
      {named.length > 1 && <Note>{t('exceptions.wholeEntity')}</Note>}
      {named.length === 1 && replaced.length > 0 && <Note>{t('exceptions.replaces')}</Note>}
    </FormDialog>
  );
}
