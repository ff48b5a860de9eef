import { Button } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useTranslation } from 'react-i18next';
import { api } from '@/api/client';
import { notifySuccess } from '@/components/notify';
import { SectionCard } from '@/components/SectionCard';
import { NewPasswordField } from './NewPasswordField';
import { ProofDialog } from './ProofDialog';
import { reloadSecurity } from './queries';

export function PasswordCard() {
  const { t } = useTranslation('security');
  const [isOpen, dialog] = useDisclosure();
  return (
    <SectionCard title={t('password.title')} description={t('password.hint')}>
      <Button variant="default" me="auto" onClick={dialog.open}>
        {t('password.change')}
      </Button>
      {isOpen && (
        <ProofDialog
          title={t('password.change')}
          lead={t('password.changeLead')}
          submitLabel={t('password.change')}
          onClose={dialog.close}
          onSubmit={async (proof, read) => {
            await api.POST('/api/v1/auth/password/change', { body: { ...proof, password: read('password') } });
            await reloadSecurity();
            dialog.close();
            notifySuccess(t('password.changed'));
          }}
        >
          {(error) => <NewPasswordField size="sm" error={error} />}
        </ProofDialog>
      )}
    </SectionCard>
  );
}
