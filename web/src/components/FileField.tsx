import { FileInput } from '@mantine/core';
import { IconPaperclip } from '@tabler/icons-react';
import { type ReactNode, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { largestFile } from '@/api/files';
import { i18n } from '@/i18n';

/** Why the server would refuse a file, if it would. */
export function fileProblem(file: File): string | undefined {
  if (file.size > largestFile) return i18n.t('records:documents.tooLarge');
  if (file.size === 0) return i18n.t('records:documents.isEmpty');
}

interface Props {
  label: string;
  placeholder: string;
  description?: ReactNode;
  error?: string;
  withAsterisk?: boolean;
  size?: string;
  value: File | null;
  onChange: (file: File | null) => void;
}

/** One file of a form. It takes none that the server would refuse for its size. */
export function FileField({ error, onChange, ...props }: Props) {
  const { t } = useTranslation();
  const [problem, setProblem] = useState<string>();
  const forgetFile = useRef<() => void>(null);
  return (
    <FileInput
      {...props}
      clearable
      clearButtonProps={{ 'aria-label': t('actions.clear') }}
      leftSection={<IconPaperclip size={16} aria-hidden />}
      leftSectionPointerEvents="none"
      resetRef={forgetFile}
      error={problem ?? error}
      onChange={(file) => {
        const found = file ? fileProblem(file) : undefined;
        setProblem(found);
        onChange(found ? null : file);
        if (found) forgetFile.current?.();
      }}
    />
  );
}
