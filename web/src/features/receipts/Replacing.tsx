import { Loader } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import type { Schemas } from '@/api/types';
import { notifySuccess } from '@/components/notify';
import { Loaded } from '@/components/states';
import { isolated } from '@/i18n/text';
import { receiptPath } from './paths';
import { currentAnnual, refreshReceipts } from './queries';

/** Stands in for an annual receipt that is out of date, while its replacement is issued. */
export function Replacing({ receipt }: { receipt: Schemas['Receipt'] }) {
  const { t } = useTranslation('receipts');
  const navigate = useNavigate();
  // A query, since asking twice gives the same receipt.
  const current = useQuery({
    queryKey: ['replacement', receipt.id],
    queryFn: () => currentAnnual(receipt.donorId ?? '', receipt.year),
    gcTime: 0,
  });
  const id = current.data?.id;
  useEffect(() => {
    if (!id) return;
    notifySuccess(t('annual.replaced', { number: isolated(receipt.number) }));
    void navigate(receiptPath(id), { replace: true });
    void refreshReceipts();
  }, [id, navigate, receipt.number, t]);
  return (
    <Loaded query={current} isPage>
      {() => <Loader />}
    </Loaded>
  );
}
