import { Group } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { SectionCard } from '@/components/SectionCard';
import type { Member } from '../model/types';
import { useAdministration } from '../shared/administration';
import { FormDialog } from '../shared/FormDialog';
import { nameOfMember } from './badges';
import { CardButton } from './parts';
import { useMemberChanges } from './useMemberChanges';

type Step = 'deactivate' | 'reactivate' | 'remove';

export function MembershipCard({ member }: { member: Member }) {
  const { t } = useTranslation('access');
  const navigate = useNavigate();
  const { delegation } = useAdministration();
  const changes = useMemberChanges(member);
  const [step, setStep] = useState<Step | null>(null);
  const toggle = member.isActive ? 'deactivate' : 'reactivate';

  async function take(confirmed: Step) {
    if (confirmed !== 'remove') return changes.change({ isActive: confirmed === 'reactivate' });
    await changes.remove();
    return navigate('/members', { replace: true });
  }

  return (
    <SectionCard
      title={t('membership.title')}
      description={t(member.accountIsActive ? 'membership.hint' : 'membership.accountInactive')}
    >
      <Group gap="xs">
        <CardButton
          refusal={member.isActive ? delegation.manage(member) : delegation.reactivate(member)}
          onClick={() => setStep(toggle)}
        >
          {t(`membership.${toggle}.label`)}
        </CardButton>
        <CardButton refusal={delegation.manage(member)} variant="light" color="red" onClick={() => setStep('remove')}>
          {t('membership.remove.label')}
        </CardButton>
      </Group>
      {step && (
        <FormDialog
          title={t(`membership.${step}.label`)}
          submitLabel={t(`membership.${step}.label`)}
          successMessage={t(`membership.${step}.done`)}
          isDestructive={step !== 'reactivate'}
          onSubmit={() => take(step)}
          onClose={() => setStep(null)}
        >
          {t(`membership.${step}.hint`, { name: nameOfMember(member) })}
        </FormDialog>
      )}
    </SectionCard>
  );
}
