import { Alert, Group, Loader, Stack, Text } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import { useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { largestFile, uploadFile } from '@/api/files';
import { DropZone } from '@/components/DropZone';
import { notifySuccess } from '@/components/notify';
import { errorText, fieldErrors } from '@/i18n/errors';
import { isolated } from '@/i18n/text';
import { useAccess } from '@/session/access';
import { refreshRecords } from '../queries';
import { hasSharing, rowsPath, type TablePlace } from '../tables/table';
import { SharingDialog } from './SharingDialog';

/** A drop zone that sends its files one after another, and names each that is refused. */
export function Uploader({ place }: { place: TablePlace }) {
  const { t } = useTranslation('records');
  const { isReadOnly } = useAccess();
  const [undecided, setUndecided] = useState<File[]>([]);
  const [waiting, setWaiting] = useState<File[]>([]);
  const [problems, setProblems] = useState<string[]>([]);
  const queue = useRef(Promise.resolve());
  const refuse = (file: File, why: string) => setProblems((now) => [...now, `${isolated(file.name)}: ${why}`]);

  async function send(file: File, query?: Record<string, string>) {
    try {
      await uploadFile(rowsPath(place), file, query);
      await refreshRecords();
      notifySuccess(t('documents.uploaded', { name: isolated(file.name) }));
    } catch (error) {
      refuse(file, fieldErrors(error).file ?? errorText(error));
    }
    setWaiting((now) => now.filter((other) => other !== file));
  }
  function enqueue(files: File[], query?: Record<string, string>) {
    setUndecided([]);
    setWaiting((now) => [...now, ...files]);
    for (const file of files) queue.current = queue.current.then(() => send(file, query));
  }
  function take(files: File[]) {
    setProblems([]);
    const fitting = files.filter(({ size }) => size > 0 && size <= largestFile);
    for (const file of files.filter((other) => !fitting.includes(other))) {
      refuse(file, t(file.size === 0 ? 'documents.isEmpty' : 'documents.tooLarge'));
    }
    if (hasSharing(place.table)) setUndecided((now) => [...now, ...fitting]);
    else enqueue(fitting);
  }
  return (
    <Stack gap="xs">
      <DropZone
        multiple
        label={t('documents.choose')}
        hint={t('documents.dropHint')}
        disabled={isReadOnly}
        onFiles={take}
      />
      {waiting[0] && (
        <Group gap="xs" wrap="nowrap" role="status" aria-busy>
          <Loader size="xs" />
          <Text size="sm" truncate>
            {t('documents.uploading', { name: isolated(waiting[0].name) })}
          </Text>
        </Group>
      )}
      {problems.length > 0 && (
        <Alert color="red" icon={<IconAlertCircle aria-hidden />} style={{ overflowWrap: 'anywhere' }}>
          {[...new Set(problems)].map((problem) => (
            <div key={problem}>{problem}</div>
          ))}
        </Alert>
      )}
      {undecided.length > 0 && (
        <SharingDialog
          place={place}
          files={undecided}
          onUpload={(isShared) => enqueue(undecided, { isShared: String(isShared) })}
          onClose={() => setUndecided([])}
        />
      )}
    </Stack>
  );
}
