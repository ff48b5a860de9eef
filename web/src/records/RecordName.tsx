import { Anchor, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useAccess } from '@/session/access';
import { useRecordName } from './nameQueries';
import { recordPath } from './paths';

/** A record's name, in place of its id. */
export function RecordName({ entity, id, isLink }: { entity: string; id: string; isLink?: boolean }) {
  const { t } = useTranslation();
  const access = useAccess();
  const name = useRecordName(entity, id);
  if (name === undefined) return <span aria-busy>…</span>;
  if (name === null) {
    return (
      <Text span inherit c="dimmed">
        {t('hiddenName')}
      </Text>
    );
  }
  if (!isLink || !access.canRead(entity)) return <bdi>{name}</bdi>;
  return (
    <Anchor component={Link} to={recordPath(entity, id)} inherit>
      <bdi>{name}</bdi>
    </Anchor>
  );
}
