import { Alert, Button, Stack, Text } from '@mantine/core';
import { IconInfoCircle, IconMail } from '@tabler/icons-react';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import { hasCode } from '@/api/errors';
import { valueAt } from '@/api/records';
import type { Schemas } from '@/api/types';
import { DialogButtons, OpenDialog } from '@/components/Dialog';
import { ErrorAlert } from '@/components/ErrorAlert';
import { withFormValues } from '@/components/formValues';
import { notifySuccess } from '@/components/notify';
import { Loaded } from '@/components/states';
import { chosenLanguage, LanguageSelect } from '@/features/mail/LanguageSelect';
import { useIsMailOn } from '@/features/mail/queries';
import { isolated } from '@/i18n/text';
import { recordQuery } from '@/records/queries';
import { useAccess } from '@/session/access';
import { refreshReceipts } from './queries';

interface Props {
  receipt: Schemas['ShownReceipt'];
  onClose: () => void;
}

export function MailButton({ receipt }: Pick<Props, 'receipt'>) {
  const { t } = useTranslation('receipts');
  const { isReadOnly } = useAccess();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button
        variant="default"
        leftSection={<IconMail size={18} aria-hidden />}
        disabled={isReadOnly}
        onClick={() => setOpen(true)}
      >
        {t('mail.action')}
      </Button>
      {isOpen && <MailDialog receipt={receipt} onClose={() => setOpen(false)} />}
    </>
  );
}

function MailDialog({ receipt, onClose }: Props) {
  const { t } = useTranslation('receipts');
  return (
    <OpenDialog title={t('mail.title', { number: isolated(receipt.number) })} onClose={onClose}>
      <Loaded query={useIsMailOn()}>
        {(isOn) => {
          if (!isOn) return <Obstacle text={t('mail.off')} />;
          if (!receipt.donorId) return <Obstacle text={t('mail.noDonor')} />;
          return <ToDonor donorId={receipt.donorId} receipt={receipt} onClose={onClose} />;
        }}
      </Loaded>
    </OpenDialog>
  );
}

function Obstacle({ text }: { text: string }) {
  return (
    <Alert color="yellow" icon={<IconInfoCircle aria-hidden />}>
      {text}
    </Alert>
  );
}

function ToDonor({ donorId, receipt, onClose }: Props & { donorId: string }) {
  const { t } = useTranslation('receipts');
  const donor = useQuery({ ...recordQuery('donors', donorId), staleTime: 0 });
  const send = useMutation({
    mutationFn: (body: ReturnType<typeof chosenLanguage>) =>
      unwrap(api.POST('/api/v1/receipts/{id}/mail', { params: { path: { id: receipt.id } }, body })),
    onSuccess: async () => {
      await refreshReceipts();
      notifySuccess(t('mail.queued'));
      onClose();
    },
  });
  return (
    <Loaded query={donor}>
      {({ record }) => {
        const email = valueAt(record, 'contacts.email');
        if (typeof email !== 'string' || hasCode(send.error, 'NO_EMAIL_ADDRESS')) {
          return <Obstacle text={t('mail.noAddress')} />;
        }
        return (
          <form onSubmit={withFormValues((read) => send.mutate(chosenLanguage(read)))}>
            <Stack>
              <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
                {t(receipt.isCopy ? 'mail.copyTo' : 'mail.originalTo', { email: isolated(email) })}
              </Text>
              <LanguageSelect />
              {hasCode(send.error, 'TOO_MANY_REQUESTS') ? (
                <Obstacle text={t('mail.tooOften')} />
              ) : (
                <ErrorAlert error={send.error} />
              )}
              <DialogButtons submitLabel={t('mail.send')} isPending={send.isPending} onClose={onClose} />
            </Stack>
          </form>
        );
      }}
    </Loaded>
  );
}
