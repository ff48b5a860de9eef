import { Fieldset, SimpleGrid, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import { type ApiError, hasCode } from '@/api/errors';
import { ChangedMeanwhile, changesBetween } from '@/components/useEdit';
import { isolated } from '@/i18n/text';
import { type Holding, holdingsOfMember, holdingsOfRoles, unique } from '../model/holdings';
import { modulesFor } from '../model/modules';
import type { MemberSummary } from '../model/types';
import { useAdministration } from '../shared/administration';
import { type Choice, ChoicesSelect } from '../shared/choices';
import { FormDialog } from '../shared/FormDialog';
import { type NamedRecord, refsOf, TiePicker } from '../shared/TiePicker';
import { useRoleChoices } from '../shared/useChoices';
import { useWords } from '../shared/useWords';
import { BulkNotes } from './BulkNotes';
import { nameOfMember } from './badges';
import { useWatchedTerms } from './useWatchedTerms';

interface Items {
  roles: string[];
  modules: string[];
  assignments: NamedRecord[];
}

const noItems: Items = { roles: [], modules: [], assignments: [] };

interface SideProps {
  legend: string;
  roles: Choice[];
  modules: Choice[];
  held?: Holding[];
  value: Items;
  onChange: (change: Partial<Items>) => void;
}

/** What is given, or what is taken away. */
function Side({ legend, roles, modules, held, value, onChange }: SideProps) {
  const { t } = useTranslation('access');
  return (
    <Fieldset legend={legend} miw={0} styles={{ legend: { fontWeight: 650 } }}>
      <Stack gap="sm">
        <ChoicesSelect
          label={t('roles.title')}
          choices={roles}
          value={value.roles}
          onChange={(keys) => onChange({ roles: keys })}
        />
        <ChoicesSelect
          label={t('member.modules')}
          choices={modules}
          value={value.modules}
          onChange={(keys) => onChange({ modules: keys })}
        />
        <TiePicker
          kind="assignments"
          label={t('ties.assignments.title')}
          held={held}
          value={value.assignments}
          onChange={(assignments) => onChange({ assignments })}
        />
      </Stack>
    </Fieldset>
  );
}

function storedOrRemoved(id: string) {
  return unwrap(api.GET('/api/v1/admin/members/{id}', { params: { path: { id } } })).catch((error: unknown) => {
    if (hasCode(error, 'NOT_FOUND')) return undefined;
    throw error;
  });
}

interface Props {
  members: MemberSummary[];
  onChanged: (members: MemberSummary[]) => void;
  onClose: () => void;
}

export function BulkDialog({ members, onChanged, onClose }: Props) {
  const { t } = useTranslation('access');
  const { matrix, roles, delegation } = useAdministration();
  const words = useWords();
  const watched = useWatchedTerms();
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
  const moduleRefusal = (key: string) => members.map((one) => delegation.giveModulesTo(one, [key])).find(Boolean);

  // A role does nothing without its modules, so choosing one proposes them.
  function withModulesFor(keys: string[]) {
    const needed = modulesFor(matrix, holdingsOfRoles(roles, keys)).filter(
      (key) => !heldByAll.includes(key) && !moduleRefusal(key),
    );
    return { modules: unique([...add.modules, ...needed]) };
  }

  async function apply() {
    const sent = (items: Items) => ({ ...items, assignments: refsOf(items.assignments) });
    const body = { memberIds: members.map(({ id }) => id), add: sent(add), remove: sent(remove) };
    const ifMatch = Object.fromEntries(members.map(({ id, etag }) => [id, etag]));
    try {
      onChanged((await unwrap(api.POST('/api/v1/admin/members/bulk', { body: { ...body, ifMatch } }))).members);
    } catch (error) {
      throw hasCode(error, 'PRECONDITION_FAILED') ? await catchUp(error) : error;
    }
  }

  /** Goes on with the members as they are stored, and says who has changed. */
  async function catchUp({ body }: ApiError) {
    const { memberIds = [] } = body as { memberIds?: string[] };
    const stale = members.filter(({ id }) => memberIds.includes(id));
    const latest = await Promise.all(stale.map(({ id }) => storedOrRemoved(id)));
    onChanged(members.flatMap((member) => (stale.includes(member) ? (latest[stale.indexOf(member)] ?? []) : member)));
    return new ChangedMeanwhile(
      stale.flatMap((member, index) => {
        const [name, stored] = [isolated(nameOfMember(member)), latest[index]];
        if (!stored) return { label: name, value: t('membership.remove.done') };
        const changes = changesBetween(member, stored, watched);
        if (changes.length === 0) return { label: name, value: t('bulk.changedElsewhere') };
        return changes.map(({ label, value }) => ({ label: `${name} · ${label}`, value }));
      }),
    );
  }

  return (
    <FormDialog
      size="xl"
      title={t('bulk.title', { members: t('members.count', { count: members.length }) })}
      submitLabel={t('bulk.apply')}
      successMessage={t('bulk.done')}
      isDisabled={
        members.length === 0 || [...Object.values(add), ...Object.values(remove)].every((items) => items.length === 0)
      }
      onSubmit={apply}
      onClose={onClose}
    >
      <Text size="sm" c="dimmed">
        {t('bulk.hint', { names: words.some(members.map((member) => isolated(nameOfMember(member)))) })}
      </Text>
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <Side
          legend={t('bulk.give')}
          roles={givable}
          modules={modules
            .filter(({ isEntitled }) => isEntitled)
            .map((module) => ({ ...module, refusal: moduleRefusal(module.value) }))}
          held={[...members.flatMap((one) => holdingsOfMember(roles, one)), ...holdingsOfRoles(roles, add.roles)]}
          value={add}
          onChange={(change) => setAdd({ ...add, ...change, ...(change.roles && withModulesFor(change.roles)) })}
        />
        <Side
          legend={t('bulk.take')}
          roles={takable}
          modules={modules.filter(({ value }) => members.some((member) => member.modules.includes(value)))}
          value={remove}
          onChange={(change) => setRemove({ ...remove, ...change })}
        />
      </SimpleGrid>
      <BulkNotes members={members} add={add} remove={remove} />
    </FormDialog>
  );
}
