import { Button } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconTrash } from '@tabler/icons-react';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { callPath } from '@/api/client';
import type { Schemas } from '@/api/types';
import { ConfirmDialog } from '@/components/ConfirmDialog';
import { notifySuccess } from '@/components/notify';
import { Consequences } from './Consequences';
import { InUseButton } from './InUseButton';
import type { LinkEnd } from './links';
import { recordPath } from './paths';

interface Props {
  entity: string;
  id: string;
  etag: string;
  name: string;
  /** The kinds of link that the caller sees on the record. */
  links: LinkEnd[];
  disabled: boolean;
}

/** Offers to delete a record only if nothing keeps it. */
export function DeleteButton({ entity, id, etag, name, links, disabled }: Props) {
  const { t } = useTranslation(['records', 'common']);
  const [isAsking, dialog] = useDisclosure();
  const navigate = useNavigate();
  const queryClient = useQueryClient();
  const deletion = useQuery({
    queryKey: ['records', entity, id, 'deletion'],
    queryFn: async ({ signal }) =>
      (await callPath<Schemas['Deletion']>('GET', [entity, id, 'deletion'], { signal })).data,
  });

  function ask() {
    void deletion.refetch();
    dialog.open();
  }
  async function remove() {
    await callPath('DELETE', [entity, id], { etag });
    queryClient.removeQueries({ queryKey: ['records'], type: 'inactive' });
    notifySuccess(t('delete.done', { name }));
    await navigate(recordPath(entity), { replace: true });
  }
  if (deletion.isPending) return <span aria-busy />;
  if (deletion.data?.isInUse) return <InUseButton dependants={deletion.data.dependants} />;
  return (
    <>
      <Button variant="default" leftSection={<IconTrash size={16} aria-hidden />} disabled={disabled} onClick={ask}>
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
        {deletion.data && <Consequences links={links} deletion={deletion.data} />}
      </ConfirmDialog>
    </>
  );
}
