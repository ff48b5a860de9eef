import { Anchor, Button, Code, Divider, Group, Stack, Text } from '@mantine/core';
import { Fragment, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Schemas } from '@/api/types';
import { useFormat } from '@/i18n/format';
import common from '@/i18n/locales/en';
import { isKeyOf } from '@/i18n/text';
import { RecordName } from '@/records/RecordName';
import { useAccess } from '@/session/access';
import { Fact, Facts } from '../Facts';
import { fieldText, PlainValue } from './AccessChange';
import { Changes } from './Changes';
import { entityText, eventText, readKindOf } from './events';
import { auditPath } from './useTrail';
import { WithheldChanges } from './WithheldChanges';

/** The entry's heading or its changes name these already, or they are ids that nothing names. */
const detailsShownElsewhere = [
  'userId',
  'role',
  'assessmentId',
  'customFieldId',
  'documentId',
  'receiptId',
  'mergedId',
];
const detailEntities = {
  signedInAs: 'users',
  classId: 'classes',
  fromYearId: 'academic_years',
  toYearId: 'academic_years',
};
const namesAtOnce = 10;

export function EntryDetails({ entry }: { entry: Schemas['AuditEntry'] }) {
  const { t } = useTranslation('oversight');
  const { entity, recordId, recordIds, actorId, apiKeyId } = entry;
  const inHeading = readKindOf(entry) ? ['kind', 'ofChanges'] : [];
  const details = Object.entries(entry.details).filter(
    ([key]) => ![...detailsShownElsewhere, ...inHeading].includes(key),
  );
  return (
    <Stack gap="sm" mt="sm" ms={{ sm: 48 }} p="md" bg="gray.0" bdrs="md">
      {entry.isWithheld ? <WithheldChanges entry={entry} /> : <Changes entry={entry} />}
      <Facts>
        {details.map(([key, value]) => (
          <Fact key={key} term={fieldText(key === 'code' ? 'refusal' : key)}>
            <Detail name={key} value={value} />
          </Fact>
        ))}
        {entity && recordIds.length > 1 && (
          <Fact term={t('audit.records')}>
            <RecordNames entity={entity} ids={recordIds} />
          </Fact>
        )}
        <Fact term={t('audit.eventName')}>
          <Code dir="ltr">{entry.event}</Code>
        </Fact>
      </Facts>
      {(actorId || recordId) && <Divider />}
      <Group gap="md" fz="sm">
        {actorId && (
          <Anchor component={Link} to={auditPath({ actorId })} inherit>
            {t('audit.byActor')}
          </Anchor>
        )}
        {apiKeyId && (
          <Anchor component={Link} to={auditPath({ apiKeyId })} inherit>
            {t('audit.byKey')}
          </Anchor>
        )}
        {entity && recordId && (
          <Anchor component={Link} to={auditPath({ entity, recordId })} inherit>
            {t('audit.byRecord')}
          </Anchor>
        )}
      </Group>
    </Stack>
  );
}

function Detail({ name, value }: { name: string; value: unknown }) {
  const { t } = useTranslation();
  const { catalog } = useAccess();
  const { date } = useFormat();
  if (typeof value !== 'string') return <PlainValue value={value} />;
  if (name === 'event') return eventText(value, catalog);
  if (isKeyOf(detailEntities, name)) return <RecordName entity={detailEntities[name]} id={value} />;
  if (name === 'date') return date(value);
  if (name === 'format') return value.toUpperCase();
  if (name === 'file') return entityText(value.replaceAll('-', '_'), catalog);
  if (name === 'route') return <Code dir="ltr">{value}</Code>;
  if (name === 'code' && isKeyOf(common.errors, value)) return <q>{t(`errors.${value}`)}</q>;
  return <PlainValue value={value} />;
}

/** A list can have shown hundreds, so they come a few at a time. */
function RecordNames({ entity, ids }: { entity: string; ids: string[] }) {
  const { t } = useTranslation('oversight');
  const [shown, setShown] = useState(namesAtOnce);
  if (!useAccess().canRead(entity)) {
    return (
      <Text span inherit c="dimmed">
        {t('audit.namesHidden')}
      </Text>
    );
  }
  return (
    <>
      {ids.slice(0, shown).map((id, index) => (
        <Fragment key={id}>
          {index > 0 && ' · '}
          <RecordName entity={entity} id={id} isLink />
        </Fragment>
      ))}
      {ids.length > shown && (
        <Button variant="subtle" size="compact-sm" ms={4} onClick={() => setShown(shown + namesAtOnce)}>
          {t('audit.moreNames')}
        </Button>
      )}
    </>
  );
}
