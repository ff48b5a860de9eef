import { NativeSelect, SimpleGrid, Stack, Text, TextInput } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { DialogButtons, OpenDialog } from '@/components/Dialog';
import { isAboveZero, readDecimal } from '@/components/decimal';
import { withFormValues } from '@/components/formValues';
import { MoneyInput } from '@/components/MoneyInput';
import { useBooking } from '@/components/useBooking';
import { fieldErrors } from '@/i18n/errors';
import { useFormat } from '@/i18n/format';
import { ReadBy } from '@/records/readers/ReadBy';
import { BookingError } from './BookingError';
import { methods } from './methods';

const kinds = {
  payment: { path: 'payments', idField: 'invoiceId', dateField: 'paidOn' },
  creditNote: { path: 'credit-notes', idField: 'invoiceId', dateField: 'issuedOn' },
  refund: { path: 'refunds', idField: 'paymentId', dateField: 'refundedOn' },
};

/** A payment or credit note against an invoice, or a refund against a payment. */
export interface Settlement {
  kind: keyof typeof kinds;
  studentId: string;
  againstId: string;
  about: string;
  currency: string;
  suggested: string;
  /** The most that can be booked, where it is known. */
  left?: string;
}

export function SettleDialog({ settlement, onClose }: { settlement: Settlement; onClose: () => void }) {
  const { t } = useTranslation('fees');
  const format = useFormat();
  const { kind, studentId, againstId, about, currency, suggested, left } = settlement;
  const { path, idField, dateField } = kinds[kind];
  const [typed, setTyped] = useState(suggested);
  const [wasTried, setTried] = useState(false);
  const book = useBooking(['students', studentId, path], t(`${kind}.done`), onClose);
  const amount = readDecimal(typed) ?? '';
  const errors = fieldErrors(book.error);

  const submit = withFormValues((read) => {
    setTried(true);
    if (!isAboveZero(amount) || book.isPending) return;
    const details =
      kind === 'payment' ? { method: read('method'), reference: read('reference') } : { reason: read('reason') };
    book.mutate({ [idField]: againstId, amount, currency, [dateField]: read('date'), ...details });
  });

  return (
    <OpenDialog title={t(`${kind}.action`)} onClose={onClose}>
      <form onSubmit={submit}>
        <Stack>
          <div>
            <Text size="sm" fw={600}>
              {about}
            </Text>
            {kind !== 'payment' && (
              <Text size="sm" c="dimmed">
                {t(`${kind}.hint`)}
              </Text>
            )}
          </div>
          <MoneyInput
            label={t('amount')}
            description={left && t('atMost', { amount: format.money(left, currency) })}
            required
            data-autofocus
            currency={currency}
            value={typed}
            onChange={setTyped}
            error={wasTried && !isAboveZero(amount) ? t('problems.amount') : errors.amount}
          />
          <SimpleGrid cols={2}>
            {kind === 'payment' && (
              <NativeSelect
                name="method"
                label={t('method')}
                data={[
                  { value: '', label: t('noMethod') },
                  ...methods.map((value) => ({ value, label: t(`methods.${value}`) })),
                ]}
              />
            )}
            <TextInput
              name="date"
              type="date"
              label={t('date')}
              required
              max={format.today()}
              defaultValue={format.today()}
              error={errors[dateField]}
            />
          </SimpleGrid>
          {kind === 'payment' ? (
            <TextInput name="reference" label={t('reference')} dir="auto" maxLength={200} error={errors.reference} />
          ) : (
            <TextInput name="reason" label={t('reason')} required dir="auto" maxLength={2000} error={errors.reason} />
          )}
          <ReadBy entity="students" scope="financial" mt={0} />
          <BookingError error={book.error} fields={['amount', dateField, 'reference', 'reason']} />
          <DialogButtons submitLabel={t(`${kind}.action`)} isPending={book.isPending} onClose={onClose} />
        </Stack>
      </form>
    </OpenDialog>
  );
}
