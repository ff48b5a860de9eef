import { Button } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconTrash } from '@tabler/icons-react';
import { useQueryClient } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { callPath } from '@/api/client';
import { recordPath } from '@/api/records';
import { ConfirmDialog } from '@/components/ConfirmDialog';
import { notifySuccess } from '@/components/notify';

export function DeleteButton({
  entity,
  id,
  etag,
  name,
  disabled,
}: {
  entity: string;
  id: string;
  etag: string;
  name: string;
  disabled: boolean;
}) {
  const { t } = useTranslation(['records', 'common']);
  const [isAsking, dialog] = useDisclosure();
  const navigate = useNavigate();
  const queryClient = useQueryClient();

  async function remove() {
    await callPath('DELETE', [entity, id], { etag });
    queryClient.removeQueries({ queryKey: ['records'], type: 'inactive' });
    notifySuccess(t('delete.done', { name }));
    await navigate(recordPath(entity), { replace: true });
  }
  return (
    <>
      <Button
        variant="default"
        leftSection={<IconTrash size={16} aria-hidden />}
        disabled={disabled}
        onClick={dialog.open}
      >
        {t('common:actions.delete')}
      </Button>
      <ConfirmDialog
        opened={isAsking}
        title={t('delete.title', { name })}
        confirmLabel={t('common:actions.delete')}
        isDestructive
        onConfirm={remove}
        onClose={dialog.close}
      >
        {t('delete.hint')}
      </ConfirmDialog>
    </>
  );
}
