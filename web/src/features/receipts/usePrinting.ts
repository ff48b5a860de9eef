import { useWindowEvent } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { api, unwrap } from '@/api/client';
import type { Schemas } from '@/api/types';
import { notifyError } from '@/components/notify';
import { useAccess } from '@/session/access';
import { refreshReceipts } from './queries';

/** Asks the server before printing. `granted` is its answer, for as long as the print dialog is open. */
export function usePrinting(id: string) {
  const { isReadOnly } = useAccess();
  const [granted, setGranted] = useState<Schemas['ShownReceipt'] | null>(null);
  const ask = useMutation({
    mutationFn: () => unwrap(api.POST('/api/v1/receipts/{id}/print', { params: { path: { id } } })),
    onSuccess: (receipt) => {
      flushSync(() => setGranted(receipt));
      window.print();
    },
    onError: notifyError,
  });
  function print() {
    if (isReadOnly) window.print();
    else if (!ask.isPending) ask.mutate();
  }
  useWindowEvent('afterprint', () => {
    setGranted(null);
    void refreshReceipts();
  });
  useWindowEvent('keydown', (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.shiftKey || event.code !== 'KeyP') return;
    event.preventDefault();
    print();
  });
  return { granted, print };
}
