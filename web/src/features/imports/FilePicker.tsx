import { Alert, Stack } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { DropZone } from '@/components/DropZone';
import { useAccess } from '@/session/access';
import { copyOf, largestImport, type Upload } from './upload';

interface Props {
  label: string;
  hint: string;
  accept: string;
  isCompact?: boolean;
  onPick: (upload: Upload) => void;
}

export function FilePicker({ onPick, ...zone }: Props) {
  const { t } = useTranslation('imports');
  const [refusal, setRefusal] = useState<'several' | 'tooLarge' | 'unreadable'>();
  function take([file, another]: File[]) {
    if (!file) return;
    if (another) return setRefusal('several');
    if (file.size > largestImport) return setRefusal('tooLarge');
    setRefusal(undefined);
    copyOf(file).then(onPick, () => setRefusal('unreadable'));
  }
  return (
    <Stack gap="sm">
      <DropZone {...zone} disabled={useAccess().isReadOnly} onFiles={take} />
      {refusal && (
        <Alert color="red" icon={<IconAlertCircle aria-hidden />}>
          {t(`file.${refusal}`)}
        </Alert>
      )}
    </Stack>
  );
}
