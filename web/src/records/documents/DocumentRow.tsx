import { Badge, Box, Group, Text, ThemeIcon } from '@mantine/core';
import { IconDownload, IconFile, IconFileTypePdf, IconPhoto } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { saveAttachment } from '@/api/files';
import type { Schemas } from '@/api/types';
import { IconButton } from '@/components/IconButton';
import { notifyError } from '@/components/notify';
import { Row } from '@/components/Rows';
import { useFormat } from '@/i18n/format';
import { isolated } from '@/i18n/text';
import { useAccess } from '@/session/access';
import { RowActions } from '../tables/RowActions';
import { hasSharing, rowsPath, type TablePlace } from '../tables/table';
import { SharingSwitch } from './SharingSwitch';

interface Props {
  place: TablePlace;
  file: Schemas['Document'];
  canChange: boolean;
}

export function DocumentRow({ place, file, canChange }: Props) {
  const { t } = useTranslation('records');
  const format = useFormat();
  const { id, name, contentType } = file;
  const { isEmployee } = useAccess();
  const isPersonal = hasSharing(place.table);
  const canShare = isPersonal && isEmployee && canChange;
  const uploader = file.isMine
    ? t('documents.byYou')
    : file.uploadedByName && t('documents.by', { name: isolated(file.uploadedByName) });
  const download = useMutation({
    mutationFn: () => saveAttachment([...rowsPath(place), id, 'content']),
    onError: notifyError,
  });
  const Picture = contentType.startsWith('image/')
    ? IconPhoto
    : contentType.endsWith('/pdf')
      ? IconFileTypePdf
      : IconFile;
  const actions = (
    <>
      <IconButton
        icon={IconDownload}
        label={t('documents.download', { name })}
        loading={download.isPending}
        onClick={() => download.mutate()}
      />
      {canChange && (!isPersonal || isEmployee || file.isMine) && <RowActions place={place} row={file} name={name} />}
    </>
  );
  return (
    <Row actions={actions}>
      <Group gap="sm" wrap="nowrap">
        <ThemeIcon variant="light" size={36}>
          <Picture size={20} stroke={1.6} aria-hidden />
        </ThemeIcon>
        <Box miw={0}>
          <Text size="sm" fw={600} style={{ overflowWrap: 'anywhere' }}>
            <bdi>{name}</bdi>
          </Text>
          <Text size="xs" c="dimmed">
            <bdi>{format.fileSize(file.size)}</bdi> · {format.date(file.createdAt)}
            {uploader && ` · ${uploader}`}
          </Text>
          {canShare && <SharingSwitch place={place} file={file} />}
          {isPersonal && !canShare && !file.isShared && (
            <Badge color="gray" mt={4}>
              {t(isEmployee ? 'documents.unshared' : 'documents.private')}
            </Badge>
          )}
        </Box>
      </Group>
    </Row>
  );
}
