import { Badge, Radio, Stack, Switch, Text } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { SectionCard } from '@/components/SectionCard';
import { useLabels } from '@/i18n/labels';
import type { Member, TenantRole } from '../model/types';
import { useAdministration } from '../shared/administration';
import { FormDialog } from '../shared/FormDialog';
import { Reason } from '../shared/Reason';
import { useRankChoices } from '../shared/useChoices';
import { CardButton, Note } from './parts';
import { useMemberForm } from './useMemberChanges';

function AuthorityDialog({ member, onClose }: { member: Member; onClose: () => void }) {
  const { t } = useTranslation(['access', 'common']);
  const { delegation } = useAdministration();
  const changes = useMemberForm(member);
  const ranks = useRankChoices();
  // What is left alone follows the member, and is not sent.
  const [chosen, setChosen] = useState<Partial<Pick<Member, 'tenantRole' | 'canBypassDataScope'>>>({});
  const { tenantRole, canBypassDataScope } = { ...member, ...chosen };
  const bypassRefusal = delegation.actAsOwner();
  return (
    <FormDialog
      title={t('authority.title')}
      submitLabel={t('common:actions.save')}
      onSubmit={() => changes.change(chosen)}
      onClose={onClose}
    >
      <Radio.Group
        label={t('members.rank')}
        description={t('authority.rankHint')}
        value={tenantRole}
        onChange={(rank) => setChosen({ ...chosen, tenantRole: rank as TenantRole })}
      >
        <Stack gap="xs" my="xs">
          {ranks.map(({ value, label, hint, refusal }) => (
            <Radio
              key={value}
              value={value}
              label={label}
              description={refusal ? <Reason refusal={refusal} /> : hint}
              disabled={refusal !== undefined}
            />
          ))}
        </Stack>
      </Radio.Group>
      <Switch
        label={t('authority.bypass')}
        description={bypassRefusal ? <Reason refusal={bypassRefusal} /> : t('authority.bypassHint')}
        disabled={bypassRefusal !== undefined}
        checked={canBypassDataScope}
        onChange={(event) => setChosen({ ...chosen, canBypassDataScope: event.currentTarget.checked })}
      />
    </FormDialog>
  );
}

export function AuthorityCard({ member }: { member: Member }) {
  const { t } = useTranslation(['access', 'common']);
  const { option } = useLabels();
  const { delegation } = useAdministration();
  const [isEditing, setEditing] = useState(false);
  return (
    <SectionCard
      title={t('authority.title')}
      actions={
        <CardButton refusal={delegation.manage(member)} onClick={() => setEditing(true)}>
          {t('common:actions.edit')}
        </CardButton>
      }
    >
      <Text size="sm" fw={600}>
        {option(member.tenantRole)}
      </Text>
      <Note>{t(`ranks.${member.tenantRole}`)}</Note>
      {member.canBypassDataScope && (
        <Badge color="orange" mt="xs">
          {t('authority.bypass')}
        </Badge>
      )}
      {isEditing && <AuthorityDialog member={member} onClose={() => setEditing(false)} />}
    </SectionCard>
  );
}
