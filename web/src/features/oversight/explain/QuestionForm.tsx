import { Select, Stack, TextInput } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { SectionCard } from '@/components/SectionCard';
import { label, option } from '@/i18n/labels';
import { RecordPicker } from '@/records/RecordPicker';
import { useAccess } from '@/session/access';
import { GroupedSelect } from '../GroupedSelect';
import { PersonPicker } from '../PersonPicker';
import { entityOfPermission, permissionsOf } from '../permissions';
import { useMember } from '../queries';
import { profiles, type Question } from './question';

interface Props {
  matrix: Schemas['Matrix'];
  question: Question;
  onChange: (changes: Partial<Record<keyof Question, string | null>>) => void;
}

export function QuestionForm({ matrix, question, onChange }: Props) {
  const { t } = useTranslation(['oversight', 'common']);
  const access = useAccess();
  const member = useMember(question.memberId);
  const entity = entityOfPermission(question.permission ?? '');
  const mayListRecords = access.entity(entity) !== undefined && access.canRead(entity);
  const held = member.data?.profiles ?? [];
  const defaultProfile = profiles.find((profile) => held.includes(profile));
  const isEntitled = ({ module }: Schemas['MatrixEntity']) =>
    Number(matrix.modules.find(({ key }) => key === module)?.isEntitled);
  const entities = matrix.entities.toSorted((a, b) => isEntitled(b) - isEntitled(a));

  function choosePermission(permission: string | null) {
    // A record makes sense only for permissions on its own entity.
    onChange(entityOfPermission(permission ?? '') === entity ? { permission } : { permission, recordId: null });
  }

  return (
    <SectionCard title={t('explain.question')}>
      <Stack>
        <PersonPicker
          label={t('explain.member')}
          placeholder={t('explain.memberPlaceholder')}
          value={question.memberId ?? null}
          name={member.error ? t('explain.unknownMember') : member.data?.name}
          onChange={(memberId) => onChange({ memberId, profile: null })}
        />
        <GroupedSelect
          label={t('explain.permission')}
          placeholder={t('explain.permissionPlaceholder')}
          groups={entities.map((listed) => ({ group: label(listed.label), items: permissionsOf(listed) }))}
          value={question.permission ?? null}
          onChange={choosePermission}
        />
        {mayListRecords || (entity && question.recordId) ? (
          <RecordPicker
            key={entity}
            entity={entity}
            label={t('explain.record')}
            placeholder={t('explain.anyRecord')}
            description={t('explain.recordHint')}
            value={question.recordId ?? null}
            onChange={(recordId) => onChange({ recordId })}
          />
        ) : (
          <TextInput
            disabled
            label={t('explain.record')}
            placeholder={t('explain.anyRecord')}
            description={t(entity ? 'explain.recordsNotListed' : 'explain.permissionFirst')}
          />
        )}
        <Select
          label={t('explain.profile')}
          description={t('explain.profileHint')}
          placeholder={defaultProfile && t('explain.defaultProfile', { profile: option(defaultProfile) })}
          disabled={!member.data}
          clearable
          clearButtonProps={{ 'aria-label': t('common:actions.clear') }}
          data={profiles
            .filter((profile) => held.includes(profile) || profile === question.profile)
            .map((profile) => ({ value: profile, label: option(profile) }))}
          value={question.profile ?? null}
          onChange={(profile) => onChange({ profile })}
        />
      </Stack>
    </SectionCard>
  );
}
