import { Stack } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { DialogButtons, OpenDialog } from '@/components/Dialog';
import { useBooking } from '@/components/useBooking';
import { useFormat } from '@/i18n/format';
import { useAccess } from '@/session/access';
import { BookingError } from './BookingError';
import { ChargeFields } from './ChargeFields';
import { chargeFields, newCharge, readCharge } from './charge';

export function InvoiceDialog({ studentId, onClose }: { studentId: string; onClose: () => void }) {
  const { t } = useTranslation('fees');
  const [draft, setDraft] = useState(newCharge(useAccess().profile.tenant.currency, useFormat().today()));
  const [wasTried, setTried] = useState(false);
  const book = useBooking(['students', studentId, 'invoices'], t('invoice.done'), onClose);
  return (
    <OpenDialog title={t('invoice.add')} size="lg" onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          setTried(true);
          const { body, isReadable } = readCharge(draft);
          if (isReadable && !book.isPending) book.mutate(body);
        }}
      >
        <Stack>
          <ChargeFields draft={draft} wasTried={wasTried} error={book.error} onChange={setDraft} />
          <BookingError error={book.error} fields={chargeFields(draft)} />
          <DialogButtons submitLabel={t('invoice.issue')} isPending={book.isPending} onClose={onClose} />
        </Stack>
      </form>
    </OpenDialog>
  );
}
