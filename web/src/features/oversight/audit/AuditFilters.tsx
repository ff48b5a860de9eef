import { Button, Card, Group, Select, SimpleGrid, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { DayInput } from '@/components/DayInput';
import { fieldErrors } from '@/i18n/errors';
import { useRecordName } from '@/records/nameQueries';
import { RecordPicker } from '@/records/RecordPicker';
import { useAccess } from '@/session/access';
import { GroupedSelect } from '../GroupedSelect';
import en from '../locales/en';
import { useMember } from '../queries';
import { ActorPicker } from './ActorPicker';
import { entityText, eventChoices, eventText } from './events';
import { Subject } from './Subject';
import { type Filters, filterNames } from './useTrail';

interface Props {
  filters: Filters;
  /** An entry that passes the filters, and so can lend names to their ids. */
  match?: Schemas['AuditEntry'];
  error: unknown;
  onChange: (changes: Record<string, string | null>) => void;
}

/** The id is a user's or a member's. */
function useActorName(id: string | undefined, match: Props['match']) {
  const { t } = useTranslation();
  const asUser = useRecordName('users', id ?? null);
  const asMember = useMember(asUser === null ? id : undefined);
  const isLoading = asUser === undefined || asMember.isLoading;
  return match?.actorName ?? asUser ?? asMember.data?.name ?? (isLoading ? undefined : t('hiddenName'));
}

export function AuditFilters({ filters, match, error, onChange }: Props) {
  const { t } = useTranslation(['oversight', 'common']);
  const access = useAccess();
  const { actorId, event, entity, recordId } = filters;
  const actorName = useActorName(actorId, match);
  const errors = fieldErrors(error);
  const features = access.profile.tenant.enabledFeatures.map((feature) => feature.toLowerCase());
  const entities = access.catalog.filter(({ module }) => features.includes(module));
  const kinds = new Set([...entities.map(({ key }) => key), ...Object.keys(en.subjects), ...(entity ? [entity] : [])]);
  const choices = eventChoices(entities);
  if (event && !choices.some(({ events }) => events.includes(event))) {
    choices.push({ group: t('topics.other'), events: [event] });
  }
  const isPickable = entity !== undefined && access.entity(entity) !== undefined && access.canRead(entity);
  const namesRecord = match?.recordId === recordId ? match : undefined;
  const recordEntity = entity ?? match?.entity;

  return (
    <Card component="section" aria-label={t('audit.filters')} p="md">
      <SimpleGrid cols={{ base: 2, md: 3, xl: 6 }} spacing="sm">
        <ActorPicker
          label={t('audit.actor')}
          placeholder={t('audit.anyone')}
          comboboxProps={{ width: 280, position: 'bottom-start' }}
          value={actorId ?? null}
          name={actorName}
          onChange={(id) => onChange({ actorId: id })}
        />
        <GroupedSelect
          label={t('audit.event')}
          placeholder={t('audit.anyEvent')}
          comboboxProps={{ width: 280, position: 'bottom-start', keepMounted: false }}
          groups={choices.map(({ group, events }) => ({
            group,
            items: events.map((value) => ({ value, label: eventText(value, access.catalog) })),
          }))}
          value={event ?? null}
          onChange={(name) => onChange({ event: name })}
        />
        <Select
          label={t('audit.entity')}
          placeholder={t('audit.anyEntity')}
          clearable
          clearButtonProps={{ 'aria-label': t('common:actions.clear') }}
          data={[...kinds].map((value) => ({ value, label: entityText(value, access.catalog) }))}
          value={entity ?? null}
          onChange={(key) => onChange({ entity: key, recordId: null })}
        />
        <RecordPicker
          key={entity}
          entity={entity ?? ''}
          label={t('audit.record')}
          placeholder={t(recordId ? 'audit.oneRecord' : entity ? 'audit.anyRecord' : 'audit.entityFirst')}
          disabled={!isPickable}
          value={isPickable ? (recordId ?? null) : null}
          onChange={(id) => onChange({ recordId: id })}
        />
        {(['from', 'to'] as const).map((end) => (
          <DayInput
            key={end}
            label={t(`audit.${end}`)}
            value={filters[end] ?? ''}
            error={errors[end]}
            onChange={(day) => onChange({ [end]: day })}
          />
        ))}
      </SimpleGrid>
      {filterNames.some((name) => filters[name]) && (
        <Group mt="sm" gap="xs">
          <Button
            variant="light"
            size="xs"
            onClick={() => onChange(Object.fromEntries(filterNames.map((name) => [name, null])))}
          >
            {t('audit.clearFilters')}
          </Button>
          {filters.apiKeyId && <Text size="sm">{t('audit.onlyKey')}</Text>}
          {recordId && recordEntity && !isPickable && (
            <Text size="sm">
              {t('audit.onlyAbout')} <Subject entity={recordEntity} id={recordId} entry={namesRecord} />
            </Text>
          )}
        </Group>
      )}
    </Card>
  );
}
