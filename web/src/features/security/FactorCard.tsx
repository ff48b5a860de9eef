import { Badge, Button, Group, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import { queryClient } from '@/api/queryClient';
import type { Schemas } from '@/api/types';
import { notifySuccess } from '@/components/notify';
import { SectionCard } from '@/components/SectionCard';
import { Loaded } from '@/components/states';
import { ProofDialog } from './ProofDialog';
import { useIsMailOn } from './queries';
import { RecoveryCodesDialog } from './RecoveryCodesDialog';
import { ScanDialog } from './ScanDialog';
import { SendVerification } from './SendVerification';

type Step =
  | { name: 'setUp' | 'renew' | 'remove' }
  | { name: 'scan'; factorKey: Schemas['FactorKey'] }
  | { name: 'save'; codes: string[] };

const fewCodes = 3;

export function FactorCard({ security }: { security: Schemas['AccountSecurity'] }) {
  const { t } = useTranslation('security');
  const [step, setStep] = useState<Step | null>(null);
  const close = () => setStep(null);
  const mail = useIsMailOn();
  const { isEmailVerified, hasSecondFactor, recoveryCodesLeft } = security;

  function finish(next: Step | null) {
    setStep(next);
    // A tenant that requires a factor now answers otherwise, to everything.
    void queryClient.invalidateQueries();
  }
  const showCodes = ({ recoveryCodes }: Schemas['RecoveryCodes']) => finish({ name: 'save', codes: recoveryCodes });

  return (
    <SectionCard
      title={t('factor.title')}
      description={t('factor.hint')}
      actions={
        <Badge color={hasSecondFactor ? 'green' : 'gray'}>{t(hasSecondFactor ? 'factor.on' : 'factor.off')}</Badge>
      }
    >
      {hasSecondFactor ? (
        <Stack gap="sm">
          <Text size="sm">
            {t('codes.left', { left: recoveryCodesLeft })} {recoveryCodesLeft <= fewCodes && <b>{t('codes.few')}</b>}
          </Text>
          <Group gap="xs">
            <Button variant="default" onClick={() => setStep({ name: 'renew' })}>
              {t('codes.renew')}
            </Button>
            <Button variant="default" onClick={() => setStep({ name: 'remove' })}>
              {t('factor.remove')}
            </Button>
          </Group>
        </Stack>
      ) : (
        <Loaded query={mail}>
          {(isMailOn) =>
            isMailOn && !isEmailVerified ? (
              <Stack gap="sm">
                <Text size="sm">{t('factor.verifyFirst')}</Text>
                <SendVerification />
              </Stack>
            ) : (
              <Button me="auto" onClick={() => setStep({ name: 'setUp' })}>
                {t('factor.setUp')}
              </Button>
            )
          }
        </Loaded>
      )}
      {step?.name === 'setUp' && (
        <ProofDialog
          title={t('factor.setUp')}
          lead={t('factor.setUpLead')}
          submitLabel={t('continue')}
          onClose={close}
          onSubmit={async (body) =>
            setStep({ name: 'scan', factorKey: await unwrap(api.POST('/api/v1/auth/mfa/setup', { body })) })
          }
        />
      )}
      {step?.name === 'scan' && <ScanDialog factorKey={step.factorKey} onConfirmed={showCodes} onClose={close} />}
      {step?.name === 'save' && <RecoveryCodesDialog codes={step.codes} onClose={close} />}
      {step?.name === 'renew' && (
        <ProofDialog
          title={t('codes.renew')}
          lead={t('codes.renewLead')}
          submitLabel={t('continue')}
          onClose={close}
          onSubmit={async (body) => showCodes(await unwrap(api.POST('/api/v1/auth/mfa/recovery-codes', { body })))}
        />
      )}
      {step?.name === 'remove' && (
        <ProofDialog
          title={t('factor.removeTitle')}
          lead={t('factor.removeLead')}
          submitLabel={t('factor.remove')}
          isDestructive
          onClose={close}
          onSubmit={async (body) => {
            await api.POST('/api/v1/auth/mfa/remove', { body });
            finish(null);
            notifySuccess(t('factor.removed'));
          }}
        />
      )}
    </SectionCard>
  );
}
