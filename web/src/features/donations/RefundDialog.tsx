import { Alert, Stack, TextInput } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { isAlreadySaved } from '@/api/errors';
import { DialogButtons, OpenDialog } from '@/components/Dialog';
import { isAboveZero, readDecimal, subtract } from '@/components/decimal';
import { ErrorAlert } from '@/components/ErrorAlert';
import { withFormValues } from '@/components/formValues';
import { MoneyInput } from '@/components/MoneyInput';
import { useBooking } from '@/components/useBooking';
import { fieldErrors } from '@/i18n/errors';
import { useFormat } from '@/i18n/format';
import { ReadBy } from '@/records/readers/ReadBy';
import type { Gift } from './gift';

export function RefundDialog({ gift, onClose }: { gift: Gift; onClose: () => void }) {
  const { t } = useTranslation('donations');
  const format = useFormat();
  const { currency, receivedOn, receiptNumber } = gift.details;
  const left = subtract(gift.details.amount, gift.details.refundedAmount);
  const [typed, setTyped] = useState(left);
  const [wasTried, setTried] = useState(false);
  const book = useBooking(['donations', gift.id, 'refunds'], t('refund.done'), onClose);
  const amount = readDecimal(typed) ?? '0';
  const kept = subtract(left, amount);
  const fits = isAboveZero(amount) && !kept.startsWith('-');
  const errors = fieldErrors(book.error);
  const most = format.money(left, currency);

  const submit = withFormValues((read) => {
    setTried(true);
    if (fits && !book.isPending) book.mutate({ amount, refundedOn: read('refundedOn'), reason: read('reason') });
  });
  return (
    <OpenDialog title={t('refund.title')} onClose={onClose}>
      <form onSubmit={submit}>
        <Stack>
          <MoneyInput
            label={t('amount')}
            description={t('refund.atMost', { most })}
            required
            data-autofocus
            currency={currency}
            value={typed}
            onChange={setTyped}
            error={wasTried && !fits ? t('refund.outOfRange', { most }) : errors.amount}
          />
          <TextInput
            name="refundedOn"
            type="date"
            label={t('refund.date')}
            required
            min={receivedOn}
            defaultValue={format.today()}
            error={errors.refundedOn}
          />
          <TextInput
            name="reason"
            label={t('refund.reason')}
            description={<ReadBy entity="donations" scope="details" family="never" />}
            required
            dir="auto"
            maxLength={2000}
            error={errors.reason}
          />
          {fits && (
            <Alert color="yellow" role="status">
              {t(isAboveZero(kept) ? 'refund.replaces' : 'refund.cancels', {
                number: `\u2066${receiptNumber}\u2069`,
                kept: format.money(kept, currency),
              })}{' '}
              {t('refund.final')}
            </Alert>
          )}
          {isAlreadySaved(book.error) ? (
            <Alert color="red">{t('refund.already')}</Alert>
          ) : (
            <ErrorAlert error={book.error} fields={['amount', 'refundedOn', 'reason']} />
          )}
          <DialogButtons submitLabel={t('refund.confirm')} isDestructive isPending={book.isPending} onClose={onClose} />
        </Stack>
      </form>
    </OpenDialog>
  );
}
