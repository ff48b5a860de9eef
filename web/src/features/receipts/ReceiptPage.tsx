import { Alert, Button } from '@mantine/core';
import { IconDownload, IconInfoCircle } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { useParams } from 'react-router';
import type { Schemas } from '@/api/types';
import { PrintSheet } from '@/components/PrintSheet';
import { Loaded } from '@/components/states';
import { useFormat } from '@/i18n/format';
import { recordPath } from '@/records/paths';
import { tabPath } from '@/records/TabLink';
import { useAccess } from '@/session/access';
import { isPortal } from './access';
import { LastMailing } from './LastMailing';
import { MailButton } from './MailButton';
import { receiptQuery } from './queries';
import { ReceiptBody } from './ReceiptBody';
import { Replacing } from './Replacing';
import { useDownload } from './useDownload';
import { usePrinting } from './usePrinting';

export default function ReceiptPage() {
  const { id = '' } = useParams();
  const { isReadOnly } = useAccess();
  return (
    <Loaded query={useQuery(receiptQuery(id))} isPage>
      {(receipt) =>
        receipt.isOutdated && !isReadOnly ? (
          <Replacing key={id} receipt={receipt} />
        ) : (
          <Sheet key={id} fetched={receipt} />
        )
      }
    </Loaded>
  );
}

function Sheet({ fetched }: { fetched: Schemas['ShownReceipt'] }) {
  const { t } = useTranslation('receipts');
  const { date } = useFormat();
  const access = useAccess();
  const { granted, print } = usePrinting(fetched.id);
  const download = useDownload({ id: fetched.id });
  const receipt = granted ?? fetched;
  const { content, donationId, donorId } = receipt;
  const inOffice = donationId
    ? { to: recordPath('donations', donationId), label: t('back.donation') }
    : { to: tabPath('donors', donorId ?? '', 'giving'), label: t('back.donor') };
  return (
    <PrintSheet
      title={donationId ? t('single') : t('annual.title', { year: receipt.year })}
      subject={receipt.number}
      issuer={{ nameEn: content.organizationEn, nameAr: content.organizationAr, address: content.organizationAddress }}
      facts={[
        { label: t('number'), value: receipt.number },
        { label: t('issuedOn'), value: date(receipt.issuedOn) },
        { label: t('registration'), value: content.registrationNumber },
        { label: t('replaces'), value: receipt.replacesNumber },
      ]}
      back={isPortal(access) ? { to: '/', label: t('back.portal') } : inOffice}
      printLabel={t('print')}
      onPrint={print}
      controls={
        receipt.fitsPdf ? (
          <>
            <Button
              variant="default"
              leftSection={<IconDownload size={18} aria-hidden />}
              loading={download.isPending}
              onClick={() => download.mutate()}
            >
              {t('downloadPdf')}
            </Button>
            {receipt.status === 'valid' && <MailButton receipt={receipt} />}
            <LastMailing id={receipt.id} />
          </>
        ) : (
          <Alert color="blue" maw="38rem" p="sm" icon={<IconInfoCircle aria-hidden />}>
            {t('noPdf')}
          </Alert>
        )
      }
    >
      <ReceiptBody receipt={receipt} isGranted={granted !== null} />
    </PrintSheet>
  );
}
