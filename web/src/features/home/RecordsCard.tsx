import { Anchor, Badge, Group, Stack, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { type AnyRecord, groupOf, type Values } from '@/api/records';
import { sensitiveScope } from '@/api/scopes';
import { SectionCard } from '@/components/SectionCard';
import { Loaded } from '@/components/states';
import { useFormat } from '@/i18n/format';
import { ValueLine } from '@/records/FieldValue';
import { columnsOf, isEmpty } from '@/records/fields';
import { listedScopes, neededFields } from '@/records/listed';
import { nameOf } from '@/records/names';
import { recordPath } from '@/records/paths';
import { usePage } from '@/records/queries';
import { RecordLine } from '@/records/RecordLine';
import classes from '@/records/records.module.css';
import { useAccess } from '@/session/access';
import type { HomeList } from './plan';

const isIncomplete = (record: AnyRecord) =>
  Object.values(record).some((group) => !isEmpty((group as Values)?.missingFields));

/** The start of a list, with a link to the rest. */
export function RecordsCard({ entity, title, query = {}, isOptional }: HomeList) {
  const { t } = useTranslation('home');
  const format = useFormat();
  const access = useAccess();
  const columns = columnsOf(entity, access).filter((field) => field.type !== 'choice');
  // A badge is not worth a read of sensitive values.
  const needed = neededFields(entity, access).filter(({ scope }) => scope.key !== sensitiveScope);
  const page = usePage([entity.key], { ...query, ...listedScopes(entity, access, needed), limit: 6 });
  const meta = page.data?.meta;
  if (isOptional && !meta?.total) return null;
  const seeAll = meta && meta.totalPages > 1 && (
    <Anchor component={Link} to={`${recordPath(entity.key)}?${new URLSearchParams(query)}`} size="sm">
      {t('seeAll', { total: format.number(meta.total) })}
    </Anchor>
  );
  return (
    <SectionCard title={title} actions={seeAll}>
      <Loaded query={page}>
        {({ data }) => (
          <Stack gap="sm">
            {data.length === 0 && (
              <Text size="sm" c="dimmed">
                {t('none')}
              </Text>
            )}
            {data.map((record) => (
              <Group key={record.id} className={classes.row} justify="space-between" gap="xs">
                <RecordLine entity={entity.key} id={record.id} name={nameOf(entity, record)}>
                  <ValueLine
                    record={record}
                    fields={columns}
                    read={(field) => groupOf(record, field.scope.key)?.[field.key]}
                  />
                </RecordLine>
                {isIncomplete(record) && <Badge color="yellow">{t('incomplete')}</Badge>}
              </Group>
            ))}
          </Stack>
        )}
      </Loaded>
    </SectionCard>
  );
}
