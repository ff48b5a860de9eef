import { Checkbox, SimpleGrid, TextInput } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { dayLimits, dayOf, endFor, lastDayOf, startFor } from '@/i18n/days';
import { useFormat } from '@/i18n/format';
import { useAccess } from '@/session/access';
import { holdingsOfRoles, ownRecordsFor } from '../model/holdings';
import { hasEffect, modulesLacking } from '../model/modules';
import type { HeldRole, Member } from '../model/types';
import { useAdministration } from '../shared/administration';
import { Caution } from '../shared/Caution';
import { ChoiceSelect } from '../shared/choices';
import { FormDialog } from '../shared/FormDialog';
import { Reason } from '../shared/Reason';
import { useRoleChoices } from '../shared/useChoices';
import { useWords } from '../shared/useWords';
import { Note } from './parts';
import { useMemberForm } from './useMemberChanges';

/** Gives a role or changes its dates, and says first if that would give the member nothing. */
export function RoleDialog({ member, held, onClose }: { member: Member; held?: HeldRole; onClose: () => void }) {
  const { t } = useTranslation(['access', 'common']);
  const { timezone } = useAccess().profile.tenant;
  const { matrix, roles, delegation } = useAdministration();
  const { today, list } = useFormat();
  const words = useWords();
  const changes = useMemberForm(member);
  const { validFrom = null, validUntil = null } = held ?? {};
  const [key, setKey] = useState(held?.key ?? '');
  const [first, setFirst] = useState(validFrom ? dayOf(validFrom, timezone) : '');
  const [last, setLast] = useState(validUntil ? lastDayOf(validUntil, timezone) : '');
  const choices = useRoleChoices(
    (role) => delegation.giveRole(role, member),
    (role) => role.key === key || !member.roles.some((other) => other.key === role.key && other.status !== 'ended'),
  );
  const isBackwards = first !== '' && last !== '' && last < first;
  const [wantsModules, setWantsModules] = useState(true);
  const isOver = last !== '' && last < today() && !isBackwards;
  const role = roles.find((known) => known.key === key);
  const holdings = holdingsOfRoles(roles, [key]);
  const earlier = held ? undefined : member.roles.find((other) => other.key === key);
  const lacking = isOver ? [] : modulesLacking(matrix, holdings, member);
  const modulesRefusal = delegation.giveModulesTo(member, lacking);
  const addModules = wantsModules && !modulesRefusal ? lacking : [];
  const unlinked = ownRecordsFor(matrix, holdings).filter(
    (entity) => !member.records.some((own) => own.entity === entity),
  );
  const terms = () => ({
    addModules,
    validFrom: startFor(first, validFrom, timezone),
    validUntil: endFor(last, validUntil, timezone),
  });

  return (
    <FormDialog
      title={held ? t('member.datesOf', { name: words.role(held.key) }) : t('member.giveRole')}
      submitLabel={held ? t('common:actions.save') : t('member.give')}
      successMessage={isOver ? t('giving.savedAsEnded') : undefined}
      isDisabled={!key || isBackwards}
      onSubmit={() => changes.giveRole(key, terms())}
      onClose={onClose}
    >
      {!held && (
        <ChoiceSelect
          searchable
          label={t('members.role')}
          description={choices.find(({ value }) => value === key)?.hint}
          choices={choices}
          value={key || null}
          onChange={(value) => setKey(value ?? '')}
        />
      )}
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <TextInput
          type="date"
          {...dayLimits}
          label={t('period.firstDay')}
          description={t('period.firstDayHint')}
          value={first}
          onChange={(event) => setFirst(event.currentTarget.value)}
        />
        <TextInput
          type="date"
          {...dayLimits}
          label={t('period.lastDay')}
          description={t('period.lastDayHint')}
          value={last}
          error={isBackwards && t('common:problems.beforeStart')}
          onChange={(event) => setLast(event.currentTarget.value)}
        />
      </SimpleGrid>
      {isOver && <Caution>{t(held && held.status !== 'ended' ? 'giving.endsNow' : 'giving.isOver')}</Caution>}
      {earlier && (
        <Note>{t('giving.replacesDates', { period: words.period(earlier.validFrom, earlier.validUntil) })}</Note>
      )}
      {role && !hasEffect(matrix, roles, role) && <Caution>{t('roles.noEffect')}</Caution>}
      {lacking.length > 0 && (
        <Caution>
          {t('giving.lacksModules', { names: list(lacking.map(words.module)) })}
          <Checkbox
            label={t('giving.addModules')}
            description={modulesRefusal && <Reason refusal={modulesRefusal} />}
            disabled={modulesRefusal !== undefined}
            checked={addModules.length > 0}
            onChange={(event) => setWantsModules(event.currentTarget.checked)}
          />
        </Caution>
      )}
      {!isOver && unlinked.length > 0 && (
        <Caution>{t('giving.lacksRecord', { names: list(unlinked.map(words.entity)) })}</Caution>
      )}
    </FormDialog>
  );
}
