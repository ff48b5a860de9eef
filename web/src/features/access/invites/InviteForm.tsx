import { SimpleGrid, Stack, TextInput } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import { hasCode } from '@/api/errors';
import type { Schemas } from '@/api/types';
import { DialogButtons } from '@/components/Dialog';
import { withFormValues } from '@/components/formValues';
import { chosenLanguage, LanguageSelect } from '@/features/mail/LanguageSelect';
import { useIsMailOn } from '@/features/mail/queries';
import { fieldErrors } from '@/i18n/errors';
import { holdingsOfRoles, ownRecordsFor } from '../model/holdings';
import { modulesFor } from '../model/modules';
import type { Invite, TenantRole, TieKind } from '../model/types';
import { useAdministration } from '../shared/administration';
import { ChangeError } from '../shared/ChangeError';
import { ChoiceSelect, ChoicesSelect } from '../shared/choices';
import { MissingRecord } from '../shared/MissingRecord';
import { ModuleChecks } from '../shared/ModuleChecks';
import { useChange } from '../shared/queries';
import { Reason } from '../shared/Reason';
import { type NamedRecord, refsOf, TiePicker } from '../shared/TiePicker';
import { useRankChoices, useRoleChoices } from '../shared/useChoices';
import { DeactivatedMember, OpenInvites } from './obstacles';

/** What is known beforehand, when the invite starts from a record. */
export interface InviteStart {
  email: string;
  roles: string[];
  record: NamedRecord;
}

interface Props {
  start?: InviteStart;
  onIssued: (invite: Schemas['IssuedInvite']) => void;
  onClose: () => void;
}

/** The member whom a refusal of an invite names. */
function memberIn(error: unknown) {
  if (!hasCode(error, 'CONFLICT')) return undefined;
  const { memberId, isActive } = error.body as { memberId?: string; isActive?: boolean };
  return memberId ? { memberId, isActive } : undefined;
}

export function InviteForm({ start, onIssued, onClose }: Props) {
  const { t } = useTranslation('access');
  const { matrix, roles, delegation } = useAdministration();
  const roleChoices = useRoleChoices((role) => delegation.giveRole(role));
  const ranks = useRankChoices();
  const change = useChange();
  const isMailOn = useIsMailOn().data;
  const [tenantRole, setTenantRole] = useState<TenantRole>('USER');
  const [roleKeys, setRoleKeys] = useState(
    start?.roles ?? roles.filter(({ isDefault }) => isDefault).map(({ key }) => key),
  );
  // The modules follow the roles until someone chooses them.
  const [chosenModules, setModules] = useState<string[] | null>(null);
  const [ties, setTies] = useState<Record<TieKind, NamedRecord[]>>({
    records: start ? [start.record] : [],
    assignments: [],
  });
  const held = holdingsOfRoles(roles, roleKeys);
  const modules = chosenModules ?? modulesFor(matrix, held).filter((key) => !delegation.giveModules([key]));
  // A role that applies to all records needs none picked.
  const needsTies = held.some(({ reach }) => reach !== 'all') || Object.values(ties).flat().length > 0;
  const refusal = delegation.give(held);
  const unlinked = ownRecordsFor(matrix, held).filter((entity) => !ties.records.some((own) => own.entity === entity));
  const member = memberIn(change.error);
  const [email, setEmail] = useState(start?.email ?? '');
  // Those that the user has been shown, and so replaces knowingly.
  const [open, setOpen] = useState<Invite[]>([]);

  function changeEmail(typed: string) {
    setEmail(typed);
    setOpen([]);
    if (member) change.reset();
  }

  async function invite(read: (name: string) => string) {
    const { data: found } = await unwrap(
      api.GET('/api/v1/admin/invites', { params: { query: { email: email.trim() } } }),
    );
    if (found.some(({ id }) => !open.some((shown) => shown.id === id))) return setOpen(found);
    const refs = { records: refsOf(ties.records), assignments: refsOf(ties.assignments) };
    const body = {
      email: email.trim(),
      tenantRole,
      roles: roleKeys,
      modules,
      ...refs,
      ...chosenLanguage(read),
    };
    onIssued(await unwrap(api.POST('/api/v1/admin/invites', { body })));
  }

  return (
    <form onSubmit={withFormValues((read) => change.mutate(() => invite(read)))}>
      <Stack>
        <TextInput
          name="email"
          type="email"
          value={email}
          onChange={(event) => changeEmail(event.currentTarget.value)}
          dir="ltr"
          required
          withAsterisk={false}
          data-autofocus
          autoComplete="off"
          maxLength={254}
          label={t('invites.email')}
          error={
            member
              ? t(member.isActive ? 'invites.alreadyMember' : 'invites.deactivated')
              : fieldErrors(change.error).email
          }
        />
        <ChoicesSelect
          label={t('roles.title')}
          description={t('invites.rolesHint')}
          choices={roleChoices}
          value={roleKeys}
          onChange={setRoleKeys}
        />
        <SimpleGrid cols={{ base: 1, xs: 2 }}>
          <ModuleChecks
            label={t('member.modules')}
            description={t('member.modulesHint')}
            value={modules}
            onChange={setModules}
          />
          <ChoiceSelect
            label={t('members.rank')}
            description={t(`ranks.${tenantRole}`)}
            choices={ranks}
            value={tenantRole}
            onChange={(rank) => setTenantRole(rank as TenantRole)}
          />
        </SimpleGrid>
        {needsTies &&
          (['records', 'assignments'] as const).map((kind) => (
            <TiePicker
              key={kind}
              kind={kind}
              label={t(`ties.${kind}.title`)}
              description={t(`ties.${kind}.hint`)}
              held={held}
              value={ties[kind]}
              onChange={(records) => setTies({ ...ties, [kind]: records })}
            />
          ))}
        {unlinked.map((entity) => (
          <MissingRecord
            key={entity}
            entity={entity}
            email={email}
            onCreated={(record) => setTies((tied) => ({ ...tied, records: [...tied.records, record] }))}
          />
        ))}
        {isMailOn && <LanguageSelect />}
        <Reason isBlocking refusal={refusal} />
        {open.length > 0 && <OpenInvites invites={open} />}
        {member?.isActive === false && <DeactivatedMember id={member.memberId} onDone={onClose} />}
        {!member && <ChangeError error={change.error} fields={['email']} />}
        <DialogButtons
          submitLabel={t(open.length > 0 ? 'invites.replace' : 'invites.create')}
          isPending={change.isPending}
          isDisabled={refusal !== undefined}
          onClose={onClose}
        />
      </Stack>
    </form>
  );
}
