import { Anchor } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { recordPath } from './paths';

export const tabPath = (entity: string, id: string, tab: string) => `${recordPath(entity, id)}?tab=${tab}`;

/** A name that came with a row, as a link to one tab of its record. */
export function TabLink({ entity, id, tab, name }: { entity: string; id: string; tab: string; name: string | null }) {
  const { t } = useTranslation();
  return (
    <Anchor component={Link} to={tabPath(entity, id, tab)} inherit fw={600}>
      <bdi>{name ?? t('hiddenName')}</bdi>
    </Anchor>
  );
}
