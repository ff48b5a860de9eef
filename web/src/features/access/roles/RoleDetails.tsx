import { Anchor, Stack, Switch, Text, Textarea, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode, Ref } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { SectionCard } from '@/components/SectionCard';
import { useFormat } from '@/i18n/format';
import { useLabels } from '@/i18n/labels';
import { isolated } from '@/i18n/text';
import { useRecordName } from '@/records/nameQueries';
import { heirs, holdingsOfRoles } from '../model/holdings';
import type { Role } from '../model/types';
import { useAdministration } from '../shared/administration';
import { ChoicesSelect } from '../shared/choices';
import { membersQuery } from '../shared/queries';
import { Reason } from '../shared/Reason';
import { useRoleChoices } from '../shared/useChoices';
import { useWords } from '../shared/useWords';
import classes from './editor.module.css';
import type { RoleDraft } from './useRoleDraft';

function Fact({ name, children }: { name: string; children: ReactNode }) {
  return (
    <div>
      <Text size="sm" fw={600}>
        {name}
      </Text>
      <Text size="sm" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
        <bdi>{children}</bdi>
      </Text>
    </div>
  );
}

function HeldBy({ role }: { role: Role }) {
  const { t } = useTranslation('access');
  const count = useQuery(membersQuery({ role: role.key, limit: 1 })).data?.meta.total;
  if (count === undefined) return null;
  return (
    <Fact name={t('editor.heldBy')}>
      <Anchor component={Link} to={`/members?role=${encodeURIComponent(role.key)}`} inherit>
        {t('members.count', { count })}
      </Anchor>
    </Fact>
  );
}

function Saves({ role: { createdAt, createdBy, updatedAt } }: { role: Role }) {
  const { t } = useTranslation('access');
  const { dateTime } = useFormat();
  const author = useRecordName('users', createdBy);
  return (
    <>
      {createdAt && (
        <Fact name={t('editor.createdAt')}>{[dateTime(createdAt), author].filter(Boolean).join(' · ')}</Fact>
      )}
      {updatedAt && updatedAt !== createdAt && <Fact name={t('editor.updatedAt')}>{dateTime(updatedAt)}</Fact>}
    </>
  );
}

interface Props {
  role: Role | undefined;
  editor: RoleDraft;
  isLocked: boolean;
  errors: Record<string, string | undefined>;
  labelRef: Ref<HTMLInputElement>;
  descriptionRef: Ref<HTMLTextAreaElement>;
}

export function RoleDetails({ role, editor, isLocked, errors, labelRef, descriptionRef }: Props) {
  const { t } = useTranslation('access');
  const { option } = useLabels();
  const { list } = useFormat();
  const { roles, delegation } = useAdministration();
  const words = useWords();
  const { draft, edit, profile } = editor;
  const wouldCycle = role ? heirs(roles, role.key) : [];
  const parents = useRoleChoices(
    (parent) => delegation.give(holdingsOfRoles(roles, [parent.key]), editor.heldBefore),
    (parent) => parent.profile === profile && !wouldCycle.includes(parent.key),
  );
  const defaultRefusal = draft.isDefault || role?.isDefault ? undefined : delegation.give(editor.holdings);
  const facts = (
    <>
      {wouldCycle.length > 1 && <Fact name={t('editor.inheritedBy')}>{list(wouldCycle.slice(1).map(words.role))}</Fact>}
      <Fact name={t('editor.profile')}>{option(profile)}</Fact>
      {role && <HeldBy role={role} />}
      {role && <Saves role={role} />}
    </>
  );

  if (isLocked) {
    return (
      <SectionCard title={t('editor.about')}>
        <Stack gap="sm">
          {role?.description && <Fact name={t('editor.description')}>{words.roleDescription(role)}</Fact>}
          {draft.inherits.length > 0 && <Fact name={t('editor.inherits')}>{list(draft.inherits.map(words.role))}</Fact>}
          {facts}
        </Stack>
      </SectionCard>
    );
  }
  return (
    <SectionCard title={t('editor.about')}>
      <Stack gap="sm">
        <TextInput
          ref={labelRef}
          label={t('editor.name')}
          required
          withAsterisk={false}
          autoFocus={!role}
          onFocus={(event) => role || event.currentTarget.select()}
          maxLength={100}
          classNames={{ input: classes.freeText }}
          value={draft.label}
          error={errors.label}
          onChange={(event) => edit({ label: event.currentTarget.value })}
        />
        <Textarea
          label={t('editor.description')}
          description={
            !role &&
            editor.outdatedDescription &&
            t('editor.describeCopy', { text: isolated(editor.outdatedDescription) })
          }
          ref={descriptionRef}
          rows={3}
          resize="vertical"
          maxLength={1000}
          classNames={{ input: classes.freeText }}
          value={draft.description}
          error={errors.description}
          onChange={(event) => edit({ description: event.currentTarget.value })}
        />
        <ChoicesSelect
          label={t('editor.inherits')}
          description={t('editor.inheritsHint')}
          choices={parents}
          value={draft.inherits}
          error={errors.inherits && t('editor.inheritsRefused')}
          onChange={(inherits) => edit({ inherits })}
        />
        <Switch
          label={t('editor.isDefault')}
          description={defaultRefusal ? <Reason refusal={defaultRefusal} /> : t('editor.isDefaultHint')}
          checked={draft.isDefault}
          disabled={defaultRefusal !== undefined}
          onChange={(event) => edit({ isDefault: event.currentTarget.checked })}
        />
        {facts}
      </Stack>
    </SectionCard>
  );
}
