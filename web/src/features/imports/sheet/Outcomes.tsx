import { Anchor, Tabs } from '@mantine/core';
import { useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { Figures } from '@/components/Figures';
import { SectionCard } from '@/components/SectionCard';
import { useFormat } from '@/i18n/format';
import { recordPath } from '@/records/paths';
import { LongTable } from '../LongTable';
import { noteText } from '../noteText';
import type { Item, SheetResult } from '../types';
import type { TitleOf } from './titles';

const outcomes = ['created', 'updated', 'unchanged', 'skipped'] as const;

export function Counts({ result }: { result: SheetResult }) {
  const { t } = useTranslation('imports');
  const { number } = useFormat();
  return (
    <Figures items={outcomes.map((outcome) => ({ label: t(`outcomes.${outcome}`), value: number(result[outcome]) }))} />
  );
}

interface Props {
  result: SheetResult;
  titleOf: TitleOf;
  /** Once the import is done, each name leads to its record of this entity. */
  linkTo?: string;
}

/** What becomes of each row. */
export function Outcomes({ result, titleOf, linkTo }: Props) {
  const { t } = useTranslation('imports');
  const { number, list } = useFormat();
  const groups = useMemo(
    () =>
      // What changes or is left out needs a look more than what is new.
      (['updated', 'skipped', 'created', 'unchanged'] as const)
        .map((outcome) => ({ outcome, items: result.items.filter((item) => item.outcome === outcome) }))
        .filter(({ items }) => items.length > 0),
    [result],
  );
  const nameOf = ({ id, name }: Item) =>
    linkTo && id ? (
      <Anchor component={Link} to={recordPath(linkTo, id)} inherit>
        <bdi>{name || t('rows.open')}</bdi>
      </Anchor>
    ) : (
      name && <bdi>{name}</bdi>
    );
  if (groups.length === 0) return null;
  return (
    <SectionCard title={t('rows.title')}>
      <Tabs defaultValue={groups[0]?.outcome} keepMounted={false}>
        <Tabs.List mb="xs">
          {groups.map(({ outcome, items }) => (
            <Tabs.Tab key={outcome} value={outcome}>
              {t(`outcomes.${outcome}`)} ({number(items.length)})
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {groups.map(({ outcome, items }) => (
          <Tabs.Panel key={outcome} value={outcome}>
            <LongTable
              rows={items}
              limit={10}
              columns={[
                { title: t('notes.place'), cell: ({ row }) => t('rowNumber', { row }) },
                items.some(({ id, name }) => name || (linkTo && id)) && {
                  title: t('rows.name'),
                  isLong: true,
                  cell: nameOf,
                },
                outcome === 'updated' && {
                  title: t('rows.changes'),
                  isLong: true,
                  cell: ({ changes = [] }) => list([...new Set(changes.map(titleOf))]),
                },
                outcome === 'skipped' && {
                  title: t('rows.reason'),
                  isLong: true,
                  cell: ({ reason = '', reasonText }) => <bdi>{noteText({ ...reasonText, message: reason })}</bdi>,
                },
              ]}
            />
          </Tabs.Panel>
        ))}
      </Tabs>
    </SectionCard>
  );
}
