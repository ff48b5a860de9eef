import { Alert, Button, NativeSelect, Stack, Textarea, TextInput } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import type { Schemas } from '@/api/types';
import { CopyField } from '@/components/CopyField';
import { DialogButtons, OpenDialog } from '@/components/Dialog';
import { ErrorAlert } from '@/components/ErrorAlert';
import { withFormValues } from '@/components/formValues';
import { fieldErrors } from '@/i18n/errors';
import { useFormat } from '@/i18n/format';
import { label } from '@/i18n/labels';
import { refreshRecords } from '@/records/queries';

interface Props {
  projectId: string;
  projectName: string;
  onClose: () => void;
}

const lifetimes = [1, 7, 30, 90, 180];

export function IssueDialog({ projectId, projectName, onClose }: Props) {
  const { t, i18n } = useTranslation(['projects', 'common']);
  const format = useFormat();
  const issue = useMutation({
    mutationFn: (body: Schemas['NewSupplierLinkInput']) =>
      callPath<Schemas['IssuedSupplierLink']>('POST', ['projects', projectId, 'supplier-links'], {
        body,
      }),
    onSuccess: refreshRecords,
    // The answer holds the token.
    gcTime: 0,
  });
  const issued = issue.data?.data;
  const errors = fieldErrors(issue.error);
  const days = new Intl.NumberFormat(i18n.language, { style: 'unit', unit: 'day', unitDisplay: 'long' });

  return (
    <OpenDialog title={t(issued ? 'links.ready' : 'links.new')} onClose={onClose}>
      {issued ? (
        <Stack>
          <Alert color="yellow" icon={<IconAlertTriangle aria-hidden />}>
            {issued.url ? t('links.once', { date: format.date(issued.expiresAt) }) : t('links.lost')}
          </Alert>
          {issued.url && <CopyField label={t('links.link')} rows={5} autoFocus value={issued.url} />}
          <Button variant="default" ms="auto" onClick={onClose}>
            {t('links.done')}
          </Button>
        </Stack>
      ) : (
        <form
          onSubmit={withFormValues((read) =>
            issue.mutate({
              supplier: read('supplier').trim(),
              message: read('message').trim(),
              days: Number(read('days')),
            }),
          )}
        >
          <Stack>
            <TextInput
              name="supplier"
              label={label('Supplier')}
              required
              data-autofocus
              autoComplete="off"
              maxLength={200}
              error={errors.supplier}
            />
            <Textarea
              name="message"
              label={t('links.message')}
              description={t('links.messageHint')}
              defaultValue={t('links.usualMessage', { name: projectName })}
              dir="auto"
              rows={3}
              resize="vertical"
              maxLength={2000}
              error={errors.message}
            />
            <NativeSelect
              name="days"
              label={t('links.days')}
              description={t('links.daysHint')}
              defaultValue="30"
              data={lifetimes.map((count) => ({ value: String(count), label: days.format(count) }))}
            />
            <ErrorAlert error={issue.error} fields={['supplier', 'message']} />
            <DialogButtons submitLabel={t('links.issue')} isPending={issue.isPending} onClose={onClose} />
          </Stack>
        </form>
      )}
    </OpenDialog>
  );
}
