import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import { queryClient } from '@/api/queryClient';
import type { Page, Schemas } from '@/api/types';
import { notifyError } from '@/components/notify';
import { ServerSelect } from '@/components/ServerSelect';
import { useFormat } from '@/i18n/format';
import { label } from '@/i18n/labels';
import { findNames, useRecordName } from '@/records/nameQueries';
import { nameOf } from '@/records/names';
import { useDraft } from '@/records/overrides';
import { recordQuery } from '@/records/queries';
import type { FieldInputProps } from '@/registry/feature';
import { type Entity, useAccess } from '@/session/access';

type Pledge = Schemas['Pledge'];

/** Every page, since a pledge has no words by which the server could find it among one donor's. */
async function pledgesOf(donorId: string, signal: AbortSignal) {
  const pledges: Pledge[] = [];
  for (let page = 1; ; page++) {
    const query = { 'filter[details.donorId]': donorId, page, limit: 200 };
    const { data, meta } = (await callPath<Page<Pledge>>('GET', ['pledges'], { query, signal })).data;
    pledges.push(...data);
    if (page >= meta.totalPages) return { pledges, meta: { ...meta, totalPages: 1 } };
  }
}

/** Offers the pledges of the gift's donor. Before there is one it searches all, and the pledge brings its donor. */
export default function PledgeInput({ field, value, error, onChange }: FieldInputProps) {
  const { t } = useTranslation(['donations', 'common']);
  const access = useAccess();
  const { money } = useFormat();
  const { valueAt, fill } = useDraft();
  const donorId = (valueAt('donor.donorId') as string | null | undefined) || null;
  const id = typeof value === 'string' && value ? value : null;
  const name = useRecordName('pledges', id);
  const entity = access.canRead('pledges') ? access.entity('pledges') : undefined;

  const finder = (searched: Entity) => async (q: string, signal: AbortSignal) => {
    if (!donorId) {
      const { data, meta } = await findNames(searched, q, signal, access);
      return {
        meta,
        data: data.map((found) => ({ value: found.id, label: found.name, hint: found.hint ?? undefined })),
      };
    }
    const { pledges, meta } = await pledgesOf(donorId, signal);
    const words = q.toLowerCase().split(/\s+/);
    const data = pledges.flatMap((pledge) => {
      const { amount, startsOn, remaining, currency = '' } = pledge.details ?? {};
      const title = nameOf(searched, pledge);
      if (!words.every((word) => `${title} ${amount} ${startsOn}`.toLowerCase().includes(word))) return [];
      const hint = remaining ? t('pledge.left', { amount: money(remaining, currency) }) : undefined;
      return [{ value: pledge.id, label: title, hint }];
    });
    return { meta, data };
  };

  async function fillFrom(pledgeId: string) {
    const { details } = (await queryClient.fetchQuery(recordQuery('pledges', pledgeId))).record as Pledge;
    if (!details) return;
    if (!donorId) fill?.('donor.donorId', details.donorId);
    if (!valueAt('details.fundId') && details.fundId) fill?.('details.fundId', details.fundId);
  }

  return (
    <ServerSelect
      label={label(field.label)}
      error={error}
      value={id}
      name={name === null ? t('common:hiddenName') : name}
      queryKey={['records', 'pledges', 'ofDonor', donorId]}
      find={entity && finder(entity)}
      onChange={(picked) => {
        onChange(picked);
        if (picked && fill) fillFrom(picked).catch(notifyError);
      }}
    />
  );
}
