import { Box, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import type { Schemas } from '@/api/types';
import { CopyField } from '@/components/CopyField';
import { DialogButtons, OpenDialog } from '@/components/Dialog';
import { ErrorAlert } from '@/components/ErrorAlert';
import { withFormValues } from '@/components/formValues';
import { CodeField } from '@/features/account/CodeField';
import { fieldErrors } from '@/i18n/errors';

interface Props {
  factorKey: Schemas['FactorKey'];
  onConfirmed: (codes: Schemas['RecoveryCodes']) => void;
  onClose: () => void;
}

export function ScanDialog({ factorKey, onConfirmed, onClose }: Props) {
  const { t } = useTranslation('security');
  const confirm = useMutation({
    mutationFn: (code: string) => unwrap(api.POST('/api/v1/auth/mfa/confirm', { body: { code } })),
    onSuccess: (codes) => onConfirmed(codes),
    gcTime: 0,
  });
  return (
    <OpenDialog title={t('factor.setUp')} onClose={onClose}>
      <form onSubmit={withFormValues((read) => confirm.mutate(read('code')))}>
        <Stack>
          <Text size="sm">{t('factor.scan')}</Text>
          {/* A scanner needs a light margin, in the dark scheme too. */}
          <Box bg="white" p="md" mx="auto" lh={0}>
            <img src={factorKey.qrCode} alt={t('factor.qrCode')} width={200} height={200} />
          </Box>
          <CopyField label={t('factor.key')} rows={2} value={factorKey.secret.replace(/.{4}(?!$)/g, '$& ')} />
          <CodeField
            size="sm"
            label={t('factor.firstCode')}
            error={fieldErrors(confirm.error).code && t('factor.wrongCode')}
          />
          <ErrorAlert error={confirm.error} fields={['code']} />
          <DialogButtons submitLabel={t('factor.confirm')} isPending={confirm.isPending} onClose={onClose} />
        </Stack>
      </form>
    </OpenDialog>
  );
}
