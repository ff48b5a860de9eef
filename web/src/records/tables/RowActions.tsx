import { IconPencil, IconTrash } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import { etagOf } from '@/api/versions';
import { ConfirmDialog } from '@/components/ConfirmDialog';
import { IconButton } from '@/components/IconButton';
import { notifySuccess } from '@/components/notify';
import { useAccess } from '@/session/access';
import { refreshRecords } from '../queries';
import { RowDialog } from './RowDialog';
import { rowsPath, type TablePlace, type TableRow } from './table';

interface Props {
  place: TablePlace;
  row: TableRow;
  name: string;
  /** Opens a form of the caller's own. */
  onEdit?: () => void;
}

/** The buttons that change and delete one row, with their dialogs. */
export function RowActions({ place, row, name, onEdit }: Props) {
  const { t } = useTranslation(['records', 'common']);
  const { isReadOnly } = useAccess();
  const [dialog, setDialog] = useState<'edit' | 'delete' | null>(null);
  const close = () => setDialog(null);
  const editTitle = t(place.table.holdsFiles ? 'documents.rename' : 'rows.edit', { name });

  async function remove() {
    await callPath('DELETE', [...rowsPath(place), row.id], { etag: etagOf(row) });
    notifySuccess(t('delete.done', { name }));
    await refreshRecords();
  }
  return (
    <>
      <IconButton
        icon={IconPencil}
        label={editTitle}
        disabled={isReadOnly}
        onClick={onEdit ?? (() => setDialog('edit'))}
      />
      <IconButton
        icon={IconTrash}
        label={t('rows.delete', { name })}
        disabled={isReadOnly}
        onClick={() => setDialog('delete')}
      />
      {dialog === 'edit' && <RowDialog place={place} row={row} title={editTitle} onClose={close} />}
      <ConfirmDialog
        opened={dialog === 'delete'}
        title={t('delete.title', { name })}
        confirmLabel={t('common:actions.delete')}
        isDestructive
        onConfirm={remove}
        onClose={close}
      >
        {t('rows.deleteHint')}
      </ConfirmDialog>
    </>
  );
}
