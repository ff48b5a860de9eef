import { Checkbox, List, Stack } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { DialogButtons, OpenDialog } from '@/components/Dialog';
import { label } from '@/i18n/labels';
import { useAccess } from '@/session/access';
import { ReadBy } from '../readers/ReadBy';
import type { TablePlace } from '../tables/table';

interface Props {
  place: TablePlace;
  files: File[];
  onUpload: (isShared: boolean) => void;
  onClose: () => void;
}

/** Asks who may see a person's files, before any of them is sent. */
export function SharingDialog({ place, files, onUpload, onClose }: Props) {
  const { t } = useTranslation('records');
  const { isEmployee } = useAccess();
  const [isShared, setShared] = useState(false);
  return (
    <OpenDialog title={t('documents.whoSees')} onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          onUpload(isShared);
        }}
      >
        <Stack>
          <List size="sm" style={{ overflowWrap: 'anywhere' }}>
            {files.map((file) => (
              <List.Item key={`${file.name} ${file.size} ${file.lastModified}`}>
                <bdi>{file.name}</bdi>
              </List.Item>
            ))}
          </List>
          <Checkbox
            data-autofocus
            label={label('Shown to the family')}
            description={!isEmployee && t('documents.ownHint')}
            checked={isShared}
            onChange={({ currentTarget }) => setShared(currentTarget.checked)}
          />
          <ReadBy entity={place.entity} scope={place.table.scope} family={isShared ? undefined : 'never'} mt={0} />
          <DialogButtons submitLabel={t('documents.upload')} onClose={onClose} />
        </Stack>
      </form>
    </OpenDialog>
  );
}
