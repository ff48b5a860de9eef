import { Anchor, Badge, Group, SimpleGrid, Text, TextInput } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Schemas } from '@/api/types';
import { Row, Rows } from '@/components/Rows';
import { SectionCard } from '@/components/SectionCard';
import { dayLimits, dayOf, endFor, lastDayOf, startFor } from '@/i18n/days';
import { useAccess } from '@/session/access';
import type { Member } from '../model/types';
import { useAdministration } from '../shared/administration';
import { ChoiceSelect } from '../shared/choices';
import { FormDialog } from '../shared/FormDialog';
import { useRoleChoices } from '../shared/useChoices';
import { useWords } from '../shared/useWords';
import { nameOfMember } from './badges';
import { CardButton, Given, Note, RowButton } from './parts';
import { requestsFor } from './requests';

type HeldRole = Schemas['HeldRole'];

function RoleDialog({ member, held, onClose }: { member: Member; held?: HeldRole; onClose: () => void }) {
  const { t } = useTranslation(['access', 'common']);
  const { timezone } = useAccess().profile.tenant;
  const { delegation } = useAdministration();
  const words = useWords();
  const { validFrom = null, validUntil = null } = held ?? {};
  const [key, setKey] = useState(held?.key ?? '');
  const [first, setFirst] = useState(validFrom ? dayOf(validFrom, timezone) : '');
  const [last, setLast] = useState(validUntil ? lastDayOf(validUntil, timezone) : '');
  const choices = useRoleChoices(
    (role) => delegation.giveRole(role, member),
    (role) => role.key === key || !member.roles.some((other) => other.key === role.key && other.status !== 'ended'),
  );
  const isBackwards = first !== '' && last !== '' && last < first;
  const dates = () => ({
    validFrom: startFor(first, validFrom, timezone),
    validUntil: endFor(last, validUntil, timezone),
  });

  return (
    <FormDialog
      title={held ? t('member.datesOf', { name: words.role(held.key) }) : t('member.giveRole')}
      submitLabel={held ? t('common:actions.save') : t('member.give')}
      isDisabled={!key || isBackwards}
      onSubmit={() => requestsFor(member).giveRole(key, dates())}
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
    </FormDialog>
  );
}

export function RolesCard({ member }: { member: Member }) {
  const { t } = useTranslation(['access', 'common']);
  const { roles, delegation } = useAdministration();
  const words = useWords();
  const [editing, setEditing] = useState<{ held?: HeldRole } | null>(null);
  const [taking, setTaking] = useState<string | null>(null);
  const refusal = delegation.manage(member);

  return (
    <SectionCard
      title={t('roles.title')}
      actions={
        <CardButton refusal={refusal} onClick={() => setEditing({})}>
          {t('member.giveRole')}
        </CardButton>
      }
    >
      {member.roles.length === 0 && <Note>{t('member.noRoles')}</Note>}
      <Rows>
        {member.roles.map((held) => {
          const name = words.role(held.key);
          const id = roles.find(({ key }) => key === held.key)?.id ?? '';
          return (
            <Row
              key={held.key}
              actions={
                <>
                  <RowButton
                    refusal={refusal}
                    aria-label={t('member.datesOf', { name })}
                    onClick={() => setEditing({ held })}
                  >
                    {t('member.dates')}
                  </RowButton>
                  <RowButton
                    refusal={refusal}
                    color="red"
                    aria-label={t('removeNamed', { name })}
                    onClick={() => setTaking(held.key)}
                  >
                    {t('common:actions.remove')}
                  </RowButton>
                </>
              }
            >
              <Group gap="xs">
                <Anchor component={Link} to={`/roles/${id}`} size="sm" fw={600}>
                  <bdi>{name}</bdi>
                </Anchor>
                {held.status !== 'active' && (
                  <Badge color={held.status === 'upcoming' ? 'blue' : 'gray'}>{t(`member.${held.status}`)}</Badge>
                )}
              </Group>
              <Text size="xs" c="dimmed">
                {words.period(held.validFrom, held.validUntil)} ·{' '}
                <Given givenAt={held.givenAt} givenBy={held.givenBy} />
              </Text>
            </Row>
          );
        })}
      </Rows>
      {editing && <RoleDialog member={member} held={editing.held} onClose={() => setEditing(null)} />}
      {taking && (
        <FormDialog
          isDestructive
          title={t('member.takeRole')}
          submitLabel={t('common:actions.remove')}
          onSubmit={() => requestsFor(member).takeRole(taking)}
          onClose={() => setTaking(null)}
        >
          {t('member.takeRoleHint', { name: nameOfMember(member), role: words.role(taking) })}
        </FormDialog>
      )}
    </SectionCard>
  );
}
