import { Button, FileButton, Group, Stack, Text, ThemeIcon, UnstyledButton } from '@mantine/core';
import { IconCamera } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import { replaceFile } from '@/api/files';
import type { OpenRecord } from '@/api/records';
import { scopesOf } from '@/api/scopes';
import { OpenDialog } from '@/components/Dialog';
import { notifySuccess } from '@/components/notify';
import { errorText, fieldErrors } from '@/i18n/errors';
import { type Entity, useAccess } from '@/session/access';
import { refreshRecords } from '../queries';
import { RecordAvatar } from '../RecordAvatar';
import { shrunk } from './pictures';
import { photoField, photoOf } from './usePhoto';

interface Props {
  entity: Entity;
  open: OpenRecord;
  name: string;
}

/** The picture at the top of a record's page, which those who may change it can press. */
export function RecordPhoto({ entity, open, name }: Props) {
  const { t } = useTranslation('records');
  const [isOpen, setOpen] = useState(false);
  const field = photoField(entity);
  const photo = photoOf(entity, open.record);
  const avatar = <RecordAvatar entity={entity.key} name={name} photo={photo} size={field ? 64 : 52} />;
  if (!field || open.rights.scopes[field.scope.key] !== 'WRITE') return avatar;
  return (
    <>
      <UnstyledButton
        pos="relative"
        flex="none"
        bdrs="xl"
        aria-label={t(photo ? 'photo.change' : 'photo.add')}
        onClick={() => setOpen(true)}
      >
        {avatar}
        <ThemeIcon variant="default" radius="xl" size={24} pos="absolute" bottom={-2} style={{ insetInlineEnd: -2 }}>
          <IconCamera size={14} aria-hidden />
        </ThemeIcon>
      </UnstyledButton>
      {isOpen && <PhotoDialog entity={entity} open={open} name={name} onClose={() => setOpen(false)} />}
    </>
  );
}

function PhotoDialog({ entity, open: { record, etag }, name, onClose }: Props & { onClose: () => void }) {
  const { t } = useTranslation(['records', 'common']);
  const { isReadOnly } = useAccess();
  const forgetFile = useRef<() => void>(null);
  const photo = photoOf(entity, record);
  const path = [entity.key, record.id, 'photo'];
  const change = useMutation({
    mutationFn: async (file: File | null) => {
      await (file
        ? replaceFile(path, await shrunk(file), etag, scopesOf(entity, []))
        : callPath('DELETE', path, { etag }));
      await refreshRecords();
    },
    onSuccess: () => {
      notifySuccess(t('common:saved'));
      onClose();
    },
    // Or choosing the same file again would do nothing.
    onError: () => forgetFile.current?.(),
  });
  return (
    <OpenDialog size="sm" title={t('photo.title')} onClose={onClose}>
      <Stack align="center" ta="center">
        <RecordAvatar entity={entity.key} name={name} photo={photo} size={180} />
        <Text size="sm" c="dimmed">
          {t('photo.hint')}
        </Text>
        {change.error && (
          <Text size="sm" c="red" role="alert">
            {fieldErrors(change.error).file ?? errorText(change.error)}
          </Text>
        )}
        <Group gap="xs" justify="center">
          <FileButton
            resetRef={forgetFile}
            accept="image/jpeg,image/png,image/gif,image/webp"
            onChange={(file) => file && change.mutate(file)}
          >
            {(props) => (
              <Button {...props} data-autofocus loading={change.isPending} disabled={isReadOnly}>
                {t(photo ? 'photo.replace' : 'photo.choose')}
              </Button>
            )}
          </FileButton>
          {photo && (
            <Button variant="default" disabled={isReadOnly || change.isPending} onClick={() => change.mutate(null)}>
              {t('common:actions.remove')}
            </Button>
          )}
        </Group>
      </Stack>
    </OpenDialog>
  );
}
