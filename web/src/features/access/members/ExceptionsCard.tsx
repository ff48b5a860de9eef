import { Badge, Group, Text } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Row, Rows } from '@/components/Rows';
import { SectionCard } from '@/components/SectionCard';
import { groupedOverrides, hasEnded } from '../model/holdings';
import type { Member } from '../model/types';
import { useAdministration } from '../shared/administration';
import { ChangeError } from '../shared/ChangeError';
import { useChange } from '../shared/queries';
import { useWords } from '../shared/useWords';
import { OverrideDialog, type OverrideStart } from './OverrideDialog';
import { CardButton, Given, Note, RowButton } from './parts';
import { useMemberChanges } from './useMemberChanges';

/** The member's overrides. */
export function ExceptionsCard({ member }: { member: Member }) {
  const { t } = useTranslation(['access', 'common']);
  const { matrix, delegation } = useAdministration();
  const words = useWords();
  const changes = useMemberChanges(member);
  const change = useChange();
  const [editing, setEditing] = useState<OverrideStart | null>(null);
  const refusal = delegation.manage(member);

  return (
    <SectionCard
      title={t('exceptions.title')}
      actions={(['grant', 'revoke'] as const).map((effect) => (
        <CardButton
          key={effect}
          refusal={refusal}
          aria-label={t(`exceptions.${effect}.title`)}
          onClick={() => setEditing({ effect })}
        >
          {t(`exceptions.${effect}.submit`)}
        </CardButton>
      ))}
    >
      {member.overrides.length === 0 && <Note>{t('exceptions.none')}</Note>}
      <Rows>
        {groupedOverrides(matrix, member.overrides).map((override) => {
          const { permission, effect, reach, validUntil } = override;
          const name = words.permission(permission);
          const isLiveRevoke = effect === 'revoke' && !hasEnded(validUntil);
          return (
            <Row
              key={permission}
              actions={
                <>
                  <RowButton
                    refusal={refusal}
                    aria-label={t('editNamed', { name })}
                    onClick={() => setEditing(override)}
                  >
                    {t('common:actions.edit')}
                  </RowButton>
                  <RowButton
                    refusal={refusal ?? (isLiveRevoke ? delegation.unrevoke(member, permission) : undefined)}
                    color="red"
                    disabled={change.isPending}
                    aria-label={t('removeNamed', { name })}
                    onClick={() => change.mutate(() => changes.dropOverride(permission))}
                  >
                    {t('common:actions.remove')}
                  </RowButton>
                </>
              }
            >
              <Group gap="xs" style={{ rowGap: 0 }}>
                <Text size="sm" fw={600}>
                  {name}
                </Text>
                <Badge color={effect === 'grant' ? 'green' : 'red'}>{t(`exceptions.${effect}.done`)}</Badge>
                {hasEnded(validUntil) && <Badge color="gray">{t('member.ended')}</Badge>}
              </Group>
              <Text size="xs" c="dimmed">
                {reach && `${words.reach(permission, reach)} · `}
                {words.period(null, validUntil)} · <Given {...override} />
              </Text>
            </Row>
          );
        })}
      </Rows>
      <ChangeError error={change.error} />
      {editing && <OverrideDialog member={member} start={editing} onClose={() => setEditing(null)} />}
    </SectionCard>
  );
}
