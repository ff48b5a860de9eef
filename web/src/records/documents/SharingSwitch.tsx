import { Checkbox } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { callPath } from '@/api/client';
import type { Schemas } from '@/api/types';
import { etagOf } from '@/api/versions';
import { notifyError } from '@/components/notify';
import { useLabels } from '@/i18n/labels';
import { useAccess } from '@/session/access';
import { refreshRecords } from '../queries';
import { rowsPath, type TablePlace } from '../tables/table';

export function SharingSwitch({ place, file }: { place: TablePlace; file: Schemas['Document'] }) {
  const title = useLabels().label('Shown to the family');
  const share = useMutation({
    mutationFn: (isShared: boolean) =>
      callPath('PATCH', [...rowsPath(place), file.id], { body: { isShared }, etag: etagOf(file) }).then(refreshRecords),
    onError: notifyError,
  });
  return (
    <Checkbox
      size="xs"
      mt={6}
      label={title}
      aria-label={`${title}: ${file.name}`}
      disabled={useAccess().isReadOnly}
      checked={share.isPending ? share.variables : file.isShared}
      onChange={({ currentTarget }) => share.isPending || share.mutate(currentTarget.checked)}
    />
  );
}
