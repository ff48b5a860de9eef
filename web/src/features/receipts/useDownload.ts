import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useNavigate } from 'react-router';
import { ApiError } from '@/api/errors';
import { downloadFile } from '@/api/files';
import { notifyError } from '@/components/notify';
import { receiptIdOf, receiptPath, receiptQuery, refreshReceipts } from './queries';

export type WhichReceipt = { id: string } | { donationId: string };

/** Saves the PDF. Where that would have gaps it opens the page instead, which says why. */
export function useDownload(which: WhichReceipt) {
  const navigate = useNavigate();
  const queryClient = useQueryClient();
  return useMutation({
    mutationFn: async () => {
      const id = 'id' in which ? which.id : await receiptIdOf(which.donationId);
      if (!id) throw new ApiError(404, { code: 'NOT_FOUND' });
      const { fitsPdf, number } = await queryClient.fetchQuery(receiptQuery(id));
      if (!fitsPdf) return navigate(receiptPath(id));
      await downloadFile(['receipts', id, 'pdf'], `receipt-${number}.pdf`);
      await refreshReceipts();
    },
    onError: notifyError,
  });
}
