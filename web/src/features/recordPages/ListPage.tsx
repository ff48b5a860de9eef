import { Alert, Badge, Button, Card, Checkbox, Group, NativeSelect } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { IconFilter, IconSearch } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { isCustom } from '@/api/customFields';
import { EmptyState } from '@/components/EmptyState';
import { ExportButton } from '@/components/ExportButton';
import { PageHeader } from '@/components/PageHeader';
import { Pager } from '@/components/Pager';
import { SearchInput } from '@/components/SearchInput';
import { Loaded } from '@/components/states';
import { type ListState, useListState } from '@/components/useListState';
import { ImportButton } from '@/features/imports/ImportButton';
import { label } from '@/i18n/labels';
import { CreateButtons } from '@/records/CreateButtons';
import { creationsOf } from '@/records/creation';
import { EntityGate } from '@/records/EntityGate';
import { iconOf } from '@/records/entityOptions';
import { Filters, filtersIn } from '@/records/Filters';
import { placedFields, readableFields } from '@/records/fields';
import { listedScopes, neededFields, usableQuery } from '@/records/listed';
import { titleFieldsOf } from '@/records/names';
import { usePage } from '@/records/queries';
import { RecordTable, useSortKeys } from '@/records/RecordTable';
import { type Entity, useAccess } from '@/session/access';

export default function ListPage() {
  return <EntityGate>{(entity) => <List entity={entity} />}</EntityGate>;
}

/** Stands in for the column headings, which a phone has no room for, and an amount in a title lacks. */
function SortSelect({ entity, list }: { entity: Entity; list: ListState }) {
  const { t } = useTranslation('records');
  const data = useSortKeys(entity)
    .filter(({ ascending }) => ascending)
    .flatMap(({ title, ascending, descending }) => [
      { value: ascending, label: `${title} ↑` },
      { value: descending, label: `${title} ↓` },
    ]);
  return (
    <NativeSelect
      label={t('list.sortBy')}
      mb="md"
      data={[{ value: '', label: t('list.usualOrder') }, ...data]}
      value={list.sort}
      onChange={(event) => list.set({ sort: event.currentTarget.value })}
    />
  );
}

function List({ entity }: { entity: Entity }) {
  const { t } = useTranslation(['records', 'common']);
  const access = useAccess();
  const list = useListState();
  const isNarrow = useMediaQuery('(max-width: 47.99em)', false, { getInitialValueInEffect: false });
  const { filters, sort, lost } = usableQuery(filtersIn(list), list.sort, readableFields(entity, access));
  const [showsFilters, setShowsFilters] = useState(filters.length > 0);
  const incomplete = list.get('incomplete') ?? '';
  // Set-up data has nothing to complete, unless the tenant has given it a required field.
  const canBeIncomplete =
    entity.createAction !== null &&
    ((!entity.hasNames && titleFieldsOf(entity).length === 0) ||
      placedFields(entity).some((field) => isCustom(field) && field.isRequired));
  const query = { q: list.q, sort, incomplete, ...Object.fromEntries(filters) };
  const scopes = listedScopes(entity, access, incomplete ? neededFields(entity, access) : []);
  const page = usePage([entity.key], { page: list.page, ...query, ...scopes });
  const isNarrowed =
    filters.length > 0 || list.q !== '' || incomplete !== '' || (list.page > 1 && page.data?.data.length === 0);
  const showAll = () => list.set(Object.fromEntries([...list.params.keys()].map((name) => [name, null])));
  const mayImport = access.importable.includes(entity.key);

  const empty = isNarrowed ? (
    <EmptyState icon={IconSearch} title={t('list.noMatch')} description={t('list.noMatchHint')} />
  ) : (
    <EmptyState
      icon={iconOf(entity.key)}
      title={t('list.empty')}
      description={t(creationsOf(entity, access).length > 0 ? 'list.emptyCreate' : 'list.emptyShared')}
    >
      {mayImport && <ImportButton entity={entity.key} isLong />}
    </EmptyState>
  );
  return (
    <>
      <PageHeader
        title={label(entity.label)}
        actions={
          <>
            {mayImport && <ImportButton entity={entity.key} />}
            {access.can(entity.key, 'export') && <ExportButton path={[entity.key]} query={query} />}
            <CreateButtons entity={entity} />
          </>
        }
      />
      <Group gap="xs" mb="md">
        <SearchInput flex="1 1 10rem" maw={360} value={list.q} onChange={(q) => list.set({ q })} />
        <Button
          variant="default"
          aria-expanded={showsFilters}
          leftSection={<IconFilter size={16} aria-hidden />}
          rightSection={filters.length > 0 && <Badge variant="filled">{filters.length}</Badge>}
          onClick={() => setShowsFilters(!showsFilters)}
        >
          {t('list.filters')}
        </Button>
        {canBeIncomplete && (
          <Checkbox
            mx="xs"
            label={t('list.incomplete')}
            checked={incomplete === 'true'}
            onChange={({ currentTarget }) => list.set({ incomplete: currentTarget.checked ? 'true' : null })}
          />
        )}
        {(isNarrowed || page.isError) && (
          <Button variant="subtle" onClick={showAll}>
            {t('list.showAll')}
          </Button>
        )}
      </Group>
      {lost.length > 0 && (
        <Alert
          color="yellow"
          mb="md"
          withCloseButton
          closeButtonLabel={t('common:actions.close')}
          onClose={() => list.set(Object.fromEntries(lost.map((name) => [name, null])))}
        >
          {t('list.lostField')}
        </Alert>
      )}
      {showsFilters && (
        <Card mb="md" padding="md">
          {(isNarrow || titleFieldsOf(entity).length > 0) && <SortSelect entity={entity} list={list} />}
          <Filters entity={entity} list={list} />
        </Card>
      )}
      <Card padding={0} aria-busy={page.isPlaceholderData}>
        <Loaded query={page}>
          {({ data }) =>
            data.length > 0 ? <RecordTable entity={entity} records={data} list={list} isNarrow={isNarrow} /> : empty
          }
        </Loaded>
      </Card>
      {page.data && <Pager meta={page.data.meta} onChange={list.setPage} />}
    </>
  );
}
