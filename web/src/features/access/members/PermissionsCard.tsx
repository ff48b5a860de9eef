import { Accordion, Badge, Button, Group, Text } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Schemas } from '@/api/types';
import { Row, Rows } from '@/components/Rows';
import { SectionCard } from '@/components/SectionCard';
import { entityKeyOf, unique } from '../model/holdings';
import type { Member } from '../model/types';
import { useAdministration } from '../shared/administration';
import { useWords } from '../shared/useWords';
import { OverrideDialog } from './OverrideDialog';
import { Note, RowButton } from './parts';

interface RowProps {
  member: Member;
  held: Schemas['HeldPermission'];
  onRevoke: () => void;
}

function PermissionRow({ member, held: { permission, isEffective, sources }, onRevoke }: RowProps) {
  const { t } = useTranslation('access');
  const { delegation } = useAdministration();
  const words = useWords();
  const name = words.permission(permission);
  const has = (type: string) => sources.some((source) => source.type === type);
  const origins = sources.flatMap(({ type, role, reach }) => {
    if (type === 'revoked' || !reach) return [];
    const origin = role ? t('permissions.fromRole', { name: words.role(role) }) : t('permissions.fromGrant');
    return `${origin} · ${words.reach(permission, reach)}`;
  });

  return (
    <Row
      actions={
        <>
          {!has('revoked') && (
            <RowButton
              refusal={delegation.manage(member)}
              color="red"
              aria-label={t('permissions.revokeNamed', { name })}
              onClick={onRevoke}
            >
              {t('exceptions.revoke.submit')}
            </RowButton>
          )}
          <Button
            component={Link}
            to={`/explain?${new URLSearchParams({ memberId: member.id, permission })}`}
            variant="subtle"
            size="compact-sm"
            fz="xs"
            aria-label={`${t('member.why')} ${name}`}
          >
            {t('member.why')}
          </Button>
        </>
      }
    >
      <Group gap="xs" style={{ rowGap: 0 }}>
        <Text
          size="sm"
          fw={500}
          c={isEffective ? undefined : 'dimmed'}
          td={has('revoked') ? 'line-through' : undefined}
        >
          {words.right(permission)}
        </Text>
        {has('granted') && <Badge color="green">{t('exceptions.grant.done')}</Badge>}
        {has('revoked') && <Badge color="red">{t('exceptions.revoke.done')}</Badge>}
        {!isEffective && !has('revoked') && <Badge color="orange">{t('permissions.noEffect')}</Badge>}
      </Group>
      {unique(origins).map((origin) => (
        <Text key={origin} size="xs" c="dimmed">
          {origin}
        </Text>
      ))}
    </Row>
  );
}

export function PermissionsCard({ member }: { member: Member }) {
  const { t } = useTranslation('access');
  const words = useWords();
  const entities = unique(member.permissions.map(({ permission }) => entityKeyOf(permission)));
  const [chosen, setChosen] = useState<string[] | null>(null);
  const [revoking, setRevoking] = useState<string | null>(null);
  const open = chosen ?? entities.slice(0, 1);

  return (
    <SectionCard title={t('permissions.title')} description={t('permissions.hint')}>
      {entities.length === 0 && <Note>{t('permissions.none')}</Note>}
      <Accordion multiple order={3} variant="contained" value={open} onChange={setChosen} transitionDuration={0}>
        {entities.map((entity) => {
          const all = member.permissions.filter(({ permission }) => entityKeyOf(permission) === entity);
          const number = all.filter(({ isEffective }) => isEffective).length;
          return (
            <Accordion.Item key={entity} value={entity} bg="white">
              <Accordion.Control>
                <Group component="span" justify="space-between" pe="xs">
                  <Text span size="sm" fw={600}>
                    {words.entity(entity)}
                  </Text>
                  <Text span size="xs" c="dimmed">
                    {t('permissions.inEffect', { number, total: all.length })}
                  </Text>
                </Group>
              </Accordion.Control>
              <Accordion.Panel>
                {open.includes(entity) && (
                  <Rows>
                    {all.map((held) => (
                      <PermissionRow
                        key={held.permission}
                        member={member}
                        held={held}
                        onRevoke={() => setRevoking(held.permission)}
                      />
                    ))}
                  </Rows>
                )}
              </Accordion.Panel>
            </Accordion.Item>
          );
        })}
      </Accordion>
      {revoking && (
        <OverrideDialog
          member={member}
          start={{ effect: 'revoke', permission: revoking }}
          onClose={() => setRevoking(null)}
        />
      )}
    </SectionCard>
  );
}
