import { Stack, Text, Textarea } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { DialogButtons, OpenDialog } from '@/components/Dialog';
import { withFormValues } from '@/components/formValues';
import { ReadBy } from '@/records/readers/ReadBy';

interface Props {
  count: number;
  total: string;
  onConfirm: (reason: string) => void;
  onClose: () => void;
}

export function RejectDialog({ count, total, onConfirm, onClose }: Props) {
  const { t } = useTranslation('donations');
  const submit = withFormValues((read) => {
    onConfirm(read('reason'));
    onClose();
  });
  return (
    <OpenDialog title={t('reject.title', { count })} onClose={onClose}>
      <form onSubmit={submit}>
        <Stack>
          <Text fz="xl" fw={650}>
            {total}
          </Text>
          <Textarea
            name="reason"
            label={t('reject.reason')}
            description={
              <>
                {t('reject.reasonHint')}
                <ReadBy entity="donations" scope="details" family="never" />
              </>
            }
            data-autofocus
            dir="auto"
            autosize
            minRows={2}
            maxRows={8}
            maxLength={1000}
          />
          <DialogButtons submitLabel={t('reject.action')} isDestructive onClose={onClose} />
        </Stack>
      </form>
    </OpenDialog>
  );
}
