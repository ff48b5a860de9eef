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

interface Props {
  /** Where each file is posted. */
  path: string[];
  onUploaded: () => Promise<unknown>;
}

/** A drop zone that sends its files one after another, and names each that is refused. */
export function Uploader({ path, onUploaded }: Props) {
  const { t } = useTranslation('records');
  const { isReadOnly } = useAccess();
  const [waiting, setWaiting] = useState<File[]>([]);
  const [problems, setProblems] = useState<string[]>([]);
  const queue = useRef(Promise.resolve());
  const refuse = (file: File, why: string) => setProblems((now) => [...now, `${isolated(file.name)}: ${why}`]);

  async function send(file: File) {
    try {
      await uploadFile(path, file);
      await onUploaded();
      notifySuccess(t('documents.uploaded', { name: isolated(file.name) }));
    } catch (error) {
      refuse(file, fieldErrors(error).file ?? errorText(error));
    }
    setWaiting((now) => now.filter((other) => other !== file));
  }
  function take(files: File[]) {
    setProblems([]);
    for (const file of files) {
      if (file.size > largestFile) refuse(file, t('documents.tooLarge'));
      else if (file.size === 0) refuse(file, t('documents.isEmpty'));
      else {
        setWaiting((now) => [...now, file]);
        queue.current = queue.current.then(() => send(file));
      }
    }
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
    </Stack>
  );
}
