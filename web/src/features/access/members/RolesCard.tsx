import { Anchor, Badge, Group, Text } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { Row, Rows } from '@/components/Rows';
import { SectionCard } from '@/components/SectionCard';
import type { HeldRole, Member } from '../model/types';
import { useAdministration } from '../shared/administration';
import { FormDialog } from '../shared/FormDialog';
import { useWords } from '../shared/useWords';
import { nameOfMember } from './badges';
import { CardButton, Given, Note, RowButton } from './parts';
import { RoleDialog } from './RoleDialog';
import { useMemberChanges } from './useMemberChanges';

export function RolesCard({ member }: { member: Member }) {
  const { t } = useTranslation(['access', 'common']);
  const { roles, delegation } = useAdministration();
  const words = useWords();
  const changes = useMemberChanges(member);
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
          onSubmit={() => changes.takeRole(taking)}
          onClose={() => setTaking(null)}
        >
          {t('member.takeRoleHint', { name: nameOfMember(member), role: words.role(taking) })}
        </FormDialog>
      )}
    </SectionCard>
  );
}
