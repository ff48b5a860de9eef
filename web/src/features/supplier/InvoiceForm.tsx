import { Alert, Button, NativeSelect, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { IconCircleCheck, IconCopy } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { type FormEvent, useEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { FileField } from '@/components/FileField';
import { MoneyInput } from '@/components/MoneyInput';
import { SectionCard } from '@/components/SectionCard';
import { dayLimits } from '@/i18n/days';
import { fieldErrors } from '@/i18n/errors';
import { useFormat } from '@/i18n/format';
import { Refusal } from './Refusal';
import type { Submission, VendorApi } from './vendor';

interface Props {
  vendor: VendorApi;
  usualCurrency: string | null;
  submissions: Submission[];
  onSettled: () => Promise<unknown>;
}

const blank = { description: '', amount: '', reference: '' };

const numberOf = (reference: string | null) => (reference ?? '').toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

const isSameInvoice = (earlier: Submission, typed: typeof blank & { currency: string }) =>
  numberOf(typed.reference) !== '' &&
  numberOf(typed.reference) === numberOf(earlier.reference) &&
  typed.currency === earlier.currency &&
  Number(typed.amount) === Number(earlier.amount);

export function InvoiceForm({ vendor, usualCurrency, submissions, onSettled }: Props) {
  const { t } = useTranslation(['supplier', 'common']);
  const today = useFormat().today();
  const [typed, setTyped] = useState({ ...blank, currency: usualCurrency ?? '', invoicedOn: today });
  const [file, setFile] = useState<File | null>(null);
  const [lacksFile, setLacksFile] = useState(false);
  const [sent, setSent] = useState(0);
  const form = useRef<HTMLFormElement>(null);
  const submit = useMutation({
    mutationFn: async (file: File) => {
      const { id } = await vendor.submit(typed);
      // The invoice stands even if its file fails, so the form must not invite sending it again.
      return vendor.attach(id, file).then(
        () => ({ id, fileError: null }),
        (fileError: unknown) => ({ id, fileError }),
      );
    },
    onSuccess: () => {
      setTyped((now) => ({ ...now, ...blank }));
      setFile(null);
      setSent(sent + 1);
    },
    onSettled: () => onSettled(),
  });
  useEffect(() => {
    if (submit.error) form.current?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }, [submit.error]);

  const isAttached = submissions.some(({ id, hasFile }) => hasFile && id === submit.data?.id);
  const fileError = isAttached ? null : submit.data?.fileError;
  const errors = fieldErrors(submit.error);
  const input = (key: keyof typeof typed) => ({
    label: t(`form.${key}`),
    value: typed[key],
    error: errors[key],
    size: 'md',
    required: key !== 'reference',
    onChange: ({ currentTarget }: { currentTarget: { value: string } }) =>
      setTyped({ ...typed, [key]: currentTarget.value }),
  });
  function send(event: FormEvent) {
    event.preventDefault();
    setLacksFile(!file);
    if (file && !submit.isPending) submit.mutate(file);
  }
  return (
    <SectionCard title={t('form.title')} description={t('form.lead')}>
      <form ref={form} onSubmit={send}>
        <Stack>
          <TextInput
            {...input('description')}
            autoComplete="off"
            maxLength={500}
            dir={typed.description ? 'auto' : undefined}
          />
          <SimpleGrid cols={{ base: 1, xs: 2 }}>
            <MoneyInput
              {...input('amount')}
              currency={typed.currency}
              onChange={(amount) => setTyped((now) => ({ ...now, amount }))}
            />
            <NativeSelect
              {...input('currency')}
              data={[...new Set([usualCurrency ?? '', ...Intl.supportedValuesOf('currency')])]}
            />
            <TextInput {...input('invoicedOn')} type="date" {...dayLimits} />
            <TextInput {...input('reference')} autoComplete="off" maxLength={200} />
          </SimpleGrid>
          <FileField
            key={sent}
            size="md"
            withAsterisk
            label={t('form.file')}
            placeholder={t('form.chooseFile')}
            description={t('form.fileHint')}
            error={lacksFile && !file ? t('common:problems.required') : undefined}
            value={file}
            onChange={setFile}
          />
          {!submit.isPending && submissions.some((earlier) => isSameInvoice(earlier, typed)) && (
            <Alert color="yellow" icon={<IconCopy aria-hidden />}>
              {t('form.lookalike')}
            </Alert>
          )}
          <Refusal error={submit.error} fields={Object.keys(typed)} />
          {submit.data && (
            <Alert color={fileError ? 'yellow' : 'green'} icon={<IconCircleCheck aria-hidden />}>
              {t(fileError ? 'form.sentWithoutFile' : 'form.sent')}
            </Alert>
          )}
          <Refusal error={fileError} />
          <Button type="submit" size="md" loading={submit.isPending}>
            {t('form.submit')}
          </Button>
        </Stack>
      </form>
    </SectionCard>
  );
}
