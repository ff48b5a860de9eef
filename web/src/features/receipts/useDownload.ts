import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useNavigate } from 'react-router';
import { ApiError } from '@/api/errors';
import { downloadFile } from '@/api/files';
import { notifyError } from '@/components/notify';
import { useAccess } from '@/session/access';
import { receiptPath } from './paths';
import { currentAnnual, receiptIdOf, receiptQuery, refreshReceipts } from './queries';

export type WhichReceipt = { id: string } | { donationId: string };

/** Saves the PDF. Where that would have gaps it opens the page instead, which says why. */
export function useDownload(which: WhichReceipt) {
  const navigate = useNavigate();
  const queryClient = useQueryClient();
  const { isReadOnly } = useAccess();
  return useMutation({
    mutationFn: async () => {
      const id = 'id' in which ? which.id : await receiptIdOf(which.donationId);
      if (!id) throw new ApiError(404, { code: 'NOT_FOUND' });
      let receipt = await queryClient.fetchQuery(receiptQuery(id));
      if (receipt.isOutdated && receipt.donorId && !isReadOnly)
        receipt = await currentAnnual(receipt.donorId, receipt.year);
      if (!receipt.fitsPdf) return navigate(receiptPath(receipt.id));
      await downloadFile(['receipts', receipt.id, 'pdf'], `receipt-${receipt.number}.pdf`);
      await refreshReceipts();
    },
    onError: notifyError,
  });
}
