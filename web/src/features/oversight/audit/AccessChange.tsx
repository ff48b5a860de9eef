import { Badge, Group } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Values } from '@/api/records';
import type { Schemas } from '@/api/types';
import { i18n } from '@/i18n';
import { useFormat } from '@/i18n/format';
import { option } from '@/i18n/labels';
import { isKeyOf } from '@/i18n/text';
import { isEmpty, isSame } from '@/records/fields';
import { Fact } from '../Facts';
import en from '../locales/en';
import { HoldingText } from './HoldingText';
import { compareHoldings } from './holdings';
import { Transition } from './Transition';

const holdingFields = new Set([
  ...['roles', 'inherits', 'grants', 'overrides', 'assignments', 'records'],
  ...['modules', 'addOns', 'grantableModules', 'grantablePermissions', 'permissions'],
]);

/** The label of a field that is not in the catalogue. */
export function fieldText(field: string): string {
  if (isKeyOf(en.fields, field)) return i18n.t(`oversight:fields.${field}`);
  return option(field.replace(/(?<=[a-z])(?=[A-Z])/g, '_'));
}

export function PlainValue({ value }: { value: unknown }) {
  const { t } = useTranslation();
  if (isEmpty(value)) return '—';
  if (typeof value === 'boolean') return t(value ? 'yes' : 'no');
  return (
    <bdi style={{ whiteSpace: 'pre-wrap' }}>{typeof value === 'object' ? JSON.stringify(value) : String(value)}</bdi>
  );
}

/** A change to a member, role, invite or the tenant. */
export function AccessChange({ field, change }: { field: string; change: Schemas['Change'] }) {
  const { dateTime } = useFormat();
  const { from, to } = change;
  // What is new lists every field, also those left at nothing.
  if (field === 'id' || isSame(from, to) || (isEmpty(from) && to === false)) return null;
  if (holdingFields.has(field)) return <HoldingsChange field={field} change={change} />;
  if (field === 'delegation') {
    const [before, after] = [(from ?? {}) as Values, (to ?? {}) as Values];
    return Object.keys({ ...before, ...after }).map((key) => (
      <AccessChange key={key} field={key} change={{ from: before[key], to: after[key] }} />
    ));
  }

  function show(value: unknown) {
    if (typeof value !== 'string') return <PlainValue value={value} />;
    if (['subscriptionEndsAt', 'createdAt', 'expiresAt'].includes(field)) return dateTime(value);
    return <PlainValue value={['tenantRole', 'package', 'profile'].includes(field) ? option(value) : value} />;
  }

  return (
    <Fact term={fieldText(field)}>
      <Transition from={from} to={to} show={show} />
    </Fact>
  );
}

function HoldingsChange({ field, change }: { field: string; change: Schemas['Change'] }) {
  const { t } = useTranslation('oversight');
  const difference = compareHoldings(field, change);
  return (
    <Fact term={fieldText(field)}>
      {(['removed', 'added'] as const).flatMap((side) =>
        difference[side].map((holding) => (
          <Group key={side + JSON.stringify(holding)} gap={6} mb={2} align="baseline">
            <Badge size="sm" color={side === 'added' ? 'green' : 'red'}>
              {t(`audit.${side}`)}
            </Badge>
            <HoldingText field={field} holding={holding} />
          </Group>
        )),
      )}
    </Fact>
  );
}
