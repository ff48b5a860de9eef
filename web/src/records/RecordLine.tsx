import { Box, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { recordPath } from './paths';
import type { Photo } from './photos/usePhoto';
import { RecordAvatar } from './RecordAvatar';
import classes from './records.module.css';

interface Props {
  entity: string;
  id: string;
  name: string | null;
  photo?: Photo;
  children?: ReactNode;
}

/** A record's name, as a link that covers the enclosing row, above a line of detail. */
export function RecordLine({ entity, id, name, photo, children }: Props) {
  const { t } = useTranslation();
  return (
    <Group gap="sm" wrap="nowrap">
      <RecordAvatar entity={entity} name={name ?? ''} photo={photo} />
      <Box miw={0} fz="sm">
        <Link to={recordPath(entity, id)} className={classes.rowLink}>
          <bdi>{name || t('hiddenName')}</bdi>
        </Link>
        {children && (
          <Text component="div" size="xs" c="dimmed">
            {children}
          </Text>
        )}
      </Box>
    </Group>
  );
}
