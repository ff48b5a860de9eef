import { Badge, Checkbox, Group, Stack, Switch, Text } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { SectionCard } from '@/components/SectionCard';
import { allows } from '../model/delegation';
import { permissionsOf } from '../model/holdings';
import { rebasedPolicy } from '../model/rebase';
import type { MatrixEntity, Member, Policy } from '../model/types';
import { useAdministration } from '../shared/administration';
import { ChoicesSelect } from '../shared/choices';
import { FormDialog } from '../shared/FormDialog';
import { ModuleChecks } from '../shared/ModuleChecks';
import { Reason } from '../shared/Reason';
import { useWords } from '../shared/useWords';
import { CardButton, Note } from './parts';
import { useMemberForm } from './useMemberChanges';

function narrowEntries(entity: MatrixEntity) {
  return [...(entity.reaches.length > 1 ? [`${entity.key}.all_records`] : []), ...permissionsOf(entity)];
}

function DelegationDialog({ member, onClose }: { member: Member; onClose: () => void }) {
  const { t } = useTranslation(['access', 'common']);
  const { matrix, delegation } = useAdministration();
  const words = useWords();
  const changes = useMemberForm(member);
  const seen = (changes.seen ?? member).delegation;
  const [edits, setEdits] = useState({ start: seen, policy: seen });
  const policy = rebasedPolicy(edits.start, edits.policy, seen);
  const edit = (change: Partial<Policy>) => setEdits({ start: seen, policy: { ...policy, ...change } });
  // A policy that lay unused is given anew when it takes effect.
  const had = policy.canManageUsers && !member.delegation.canManageUsers ? undefined : member.delegation;
  const refusalOf = (entries: string[]) =>
    delegation.handOn(entries.filter((entry) => !allows(had?.grantablePermissions ?? [], entry)));
  const isEverything = policy.grantablePermissions.includes('*');
  const listed = policy.grantablePermissions.filter((entry) => entry !== '*');
  const entries = [...matrix.entities.map(({ key }) => `${key}.*`), ...matrix.entities.flatMap(narrowEntries)];

  return (
    <FormDialog
      size="lg"
      title={t('delegation.title')}
      submitLabel={t('common:actions.save')}
      refusal={refusalOf(policy.grantablePermissions)}
      onSubmit={() => changes.change({ delegation: policy })}
      onClose={onClose}
    >
      <Switch
        label={t('delegation.canManage')}
        description={t('delegation.canManageHint')}
        checked={policy.canManageUsers}
        onChange={(event) => edit({ canManageUsers: event.currentTarget.checked })}
      />
      <ModuleChecks
        label={t('delegation.modules')}
        value={policy.grantableModules}
        held={had?.grantableModules}
        onChange={(grantableModules) => edit({ grantableModules })}
      />
      <Checkbox
        label={t('delegation.everything')}
        description={refusalOf(['*']) ? <Reason refusal={refusalOf(['*'])} /> : t('delegation.everythingHint')}
        disabled={!isEverything && refusalOf(['*']) !== undefined}
        checked={isEverything}
        onChange={() => edit({ grantablePermissions: isEverything ? listed : [...listed, '*'] })}
      />
      {!isEverything && (
        <ChoicesSelect
          label={t('delegation.permissions')}
          description={t('delegation.permissionsHint')}
          choices={entries
            .map((entry) => ({ value: entry, label: words.permission(entry), refusal: refusalOf([entry]) }))
            .sort((a, b) => Number(Boolean(a.refusal)) - Number(Boolean(b.refusal)))}
          value={listed}
          onChange={(grantablePermissions) => edit({ grantablePermissions })}
        />
      )}
    </FormDialog>
  );
}

function Grantable({ title, names }: { title: string; names: string[] }) {
  const { t } = useTranslation('access');
  return (
    <div>
      <Text size="sm" fw={600} mb={4}>
        {title}
      </Text>
      <Group gap={4}>
        {names.length === 0 && <Note>{t('levels.NONE')}</Note>}
        {names.map((name) => (
          <Badge key={name} color="gray">
            {name}
          </Badge>
        ))}
      </Group>
    </div>
  );
}

export function DelegationCard({ member }: { member: Member }) {
  const { t } = useTranslation(['access', 'common']);
  const { delegation } = useAdministration();
  const words = useWords();
  const [isEditing, setEditing] = useState(false);
  const { canManageUsers, grantableModules, grantablePermissions } = member.delegation;
  const isOwner = member.tenantRole === 'TENANT_SUPERADMIN';
  const hasRank = member.tenantRole === 'ADMIN' || member.tenantRole === 'MANAGER';
  const state = isOwner ? 'owner' : !hasRank ? 'lowRank' : canManageUsers ? 'on' : 'off';
  return (
    <SectionCard
      title={t('delegation.title')}
      actions={
        !isOwner && (
          <CardButton refusal={delegation.manage(member)} onClick={() => setEditing(true)}>
            {t('common:actions.edit')}
          </CardButton>
        )
      }
    >
      <Stack gap="sm">
        <Note>{t(`delegation.state.${state}`)}</Note>
        {!isOwner && canManageUsers && (
          <>
            <Grantable title={t('delegation.modules')} names={grantableModules.map(words.module)} />
            <Grantable title={t('delegation.permissions')} names={grantablePermissions.map(words.permission)} />
          </>
        )}
      </Stack>
      {isEditing && <DelegationDialog member={member} onClose={() => setEditing(false)} />}
    </SectionCard>
  );
}
