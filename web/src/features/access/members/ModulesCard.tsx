import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { notifySuccess } from '@/components/notify';
import { SectionCard } from '@/components/SectionCard';
import type { Member } from '../model/types';
import { useAdministration } from '../shared/administration';
import { ChangeError } from '../shared/ChangeError';
import { ModuleChecks } from '../shared/ModuleChecks';
import { useChange } from '../shared/queries';
import { Note } from './parts';
import { useMemberChanges } from './useMemberChanges';

export function ModulesCard({ member }: { member: Member }) {
  const { t } = useTranslation(['access', 'common']);
  const { delegation } = useAdministration();
  const changes = useMemberChanges(member);
  const change = useChange();
  const [saving, setSaving] = useState<string[] | null>(null);

  function save(modules: string[]) {
    if (saving) return;
    setSaving(modules);
    change.mutate(() => changes.change({ modules }), {
      onSuccess: () => notifySuccess(t('common:saved')),
      onSettled: () => setSaving(null),
    });
  }

  return (
    <SectionCard title={t('member.modules')} description={t('member.modulesHint')}>
      {member.tenantRole === 'TENANT_SUPERADMIN' ? (
        <Note>{t('member.ownerModules')}</Note>
      ) : (
        <ModuleChecks
          value={saving ?? member.modules}
          held={member.modules}
          member={member}
          isDisabled={delegation.manage(member) !== undefined}
          onChange={save}
        />
      )}
      <ChangeError error={change.error} />
    </SectionCard>
  );
}
