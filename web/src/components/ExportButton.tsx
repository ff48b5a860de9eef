import { Button, Menu } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { saveAttachment } from '@/api/files';
import { notifyError } from './notify';

interface Props {
  /** The list's path, to which `export` is added. */
  path: string[];
  /** The list's search, sort and filters. */
  query?: Record<string, string | number | undefined>;
}

/** Saves every row of a list, not only its page. */
export function ExportButton({ path, query }: Props) {
  const { t } = useTranslation();
  const save = useMutation({
    mutationFn: (format: 'csv' | 'xlsx') => saveAttachment([...path, 'export'], { ...query, format }),
    onError: notifyError,
  });
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button variant="default" leftSection={<IconDownload size={16} aria-hidden />} aria-busy={save.isPending}>
          {t(save.isPending ? 'export.working' : 'export.action')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {(['xlsx', 'csv'] as const).map((format) => (
          <Menu.Item key={format} disabled={save.isPending} onClick={() => save.mutate(format)}>
            {t(`export.${format}`)}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
