import { Button } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { saveAttachment } from '@/api/files';
import { notifyError } from '@/components/notify';

export function DownloadButton({ path, format, children }: { path: string[]; format?: string; children: string }) {
  const save = useMutation({ mutationFn: () => saveAttachment(path, { format }), onError: notifyError });
  return (
    <Button
      variant="default"
      leftSection={<IconDownload size={16} aria-hidden />}
      loading={save.isPending}
      onClick={() => save.mutate()}
    >
      {children}
    </Button>
  );
}
