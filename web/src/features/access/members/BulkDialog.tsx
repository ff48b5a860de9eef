import { Fieldset, SimpleGrid, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import { holdingsOfMember, holdingsOfRoles, unique } from '../model/holdings';
import { modulesFor } from '../model/modules';
import type { MemberSummary } from '../model/types';
import { useAdministration } from '../shared/administration';
import { ChoicesSelect } from '../shared/choices';
import { FormDialog } from '../shared/FormDialog';
import { type NamedRecord, refsOf, TiePicker } from '../shared/TiePicker';
import { useRoleChoices } from '../shared/useChoices';
import { useWords } from '../shared/useWords';
import { nameOfMember } from './badges';

interface Items {
  roles: string[];
  modules: string[];
  assignments: NamedRecord[];
}

const noItems: Items = { roles: [], modules: [], assignments: [] };

interface Props {
  members: MemberSummary[];
  onChanged: (members: MemberSummary[]) => void;
  onClose: () => void;
}

export function BulkDialog({ members, onChanged, onClose }: Props) {
  const { t } = useTranslation('access');
  const { matrix, roles, delegation } = useAdministration();
  const words = useWords();
  const [add, setAdd] = useState(noItems);
  const [remove, setRemove] = useState(noItems);
  const canBypassDataScope = members.some((member) => member.canBypassDataScope);
  const givable = useRoleChoices((role) => delegation.giveRole(role, { canBypassDataScope }));
  const takable = useRoleChoices(undefined, ({ key }) =>
    members.some((member) => member.roles.some((role) => role.key === key)),
  );
  const modules = matrix.modules.map(({ key, isEntitled }) => ({ value: key, label: words.module(key), isEntitled }));
  const heldByAll = modules
    .map(({ value }) => value)
    .filter((key) => members.every((one) => one.modules.includes(key)));

  // A role does nothing without its modules, so choosing one proposes them.
  function chooseRoles(keys: string[]) {
    const needed = modulesFor(matrix, holdingsOfRoles(roles, keys)).filter(
      (key) => !heldByAll.includes(key) && !delegation.giveModules([key], heldByAll),
    );
    setAdd({ ...add, roles: keys, modules: unique([...add.modules, ...needed]) });
  }

  async function apply() {
    const sent = (items: Items) => ({ ...items, assignments: refsOf(items.assignments) });
    const body = { memberIds: members.map(({ id }) => id), add: sent(add), remove: sent(remove) };
    onChanged((await unwrap(api.POST('/api/v1/admin/members/bulk', { body }))).members);
  }

  return (
    <FormDialog
      size="xl"
      title={t('bulk.title', { members: t('members.count', { count: members.length }) })}
      submitLabel={t('bulk.apply')}
      successMessage={t('bulk.done')}
      isDisabled={[...Object.values(add), ...Object.values(remove)].every((items) => items.length === 0)}
      onSubmit={apply}
      onClose={onClose}
    >
      <Text size="sm" c="dimmed">
        {t('bulk.hint', { names: words.some(members.map((member) => `\u2068${nameOfMember(member)}\u2069`)) })}
      </Text>
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <Fieldset legend={t('bulk.give')} miw={0}>
          <Stack gap="sm">
            <ChoicesSelect label={t('roles.title')} choices={givable} value={add.roles} onChange={chooseRoles} />
            <ChoicesSelect
              label={t('member.modules')}
              choices={modules
                .filter(({ isEntitled }) => isEntitled)
                .map((module) => ({ ...module, refusal: delegation.giveModules([module.value], heldByAll) }))}
              value={add.modules}
              onChange={(keys) => setAdd({ ...add, modules: keys })}
            />
            <TiePicker
              kind="assignments"
              label={t('ties.assignments.title')}
              held={[...members.flatMap((one) => holdingsOfMember(roles, one)), ...holdingsOfRoles(roles, add.roles)]}
              value={add.assignments}
              onChange={(assignments) => setAdd({ ...add, assignments })}
            />
          </Stack>
        </Fieldset>
        <Fieldset legend={t('bulk.take')} miw={0}>
          <Stack gap="sm">
            <ChoicesSelect
              label={t('roles.title')}
              choices={takable}
              value={remove.roles}
              onChange={(keys) => setRemove({ ...remove, roles: keys })}
            />
            <ChoicesSelect
              label={t('member.modules')}
              choices={modules.filter(({ value }) => members.some((member) => member.modules.includes(value)))}
              value={remove.modules}
              onChange={(keys) => setRemove({ ...remove, modules: keys })}
            />
            <TiePicker
              kind="assignments"
              label={t('ties.assignments.title')}
              value={remove.assignments}
              onChange={(assignments) => setRemove({ ...remove, assignments })}
            />
          </Stack>
        </Fieldset>
      </SimpleGrid>
    </FormDialog>
  );
}
