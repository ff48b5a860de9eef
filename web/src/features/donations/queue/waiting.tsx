import type { ReactNode } from 'react';
import type { Schemas } from '@/api/types';
import { etagOf } from '@/api/versions';
import { i18n } from '@/i18n';
import { RecordName } from '@/records/RecordName';
import type { Gift } from '../gift';

/** A donation that waits for its next step. */
export interface Waiting {
  id: string;
  receivedOn: string;
  amount: string;
  currency: string;
  method: string | null;
  donor: ReactNode;
  fund: ReactNode;
  isOwn: boolean;
  /** Changes whenever the donation does. */
  stamp: string;
  /** That of the version which is shown. */
  etag: string;
}

export const toPostQuery = { 'filter[details.status]': 'approved', sort: 'details.receivedOn' };

export const ofDraft = (row: Schemas['AwaitingDonation']): Waiting => ({
  ...row,
  id: row.donationId,
  donor: <bdi>{row.donorName ?? i18n.t(row.donorId ? 'hiddenName' : 'donations:noDonor')}</bdi>,
  fund: row.fundName && <bdi>{row.fundName}</bdi>,
  stamp: `${row.donationId} ${row.version}`,
  etag: `"${row.version}"`,
});

export const ofGift = ({ id, details, donor, updatedAt }: Gift): Waiting => ({
  ...details,
  id,
  donor: donor?.donorId ? (
    <RecordName entity="donors" id={donor.donorId} />
  ) : (
    i18n.t(donor ? 'donations:noDonor' : 'hiddenName')
  ),
  fund: details.fundId && <RecordName entity="funds" id={details.fundId} />,
  isOwn: false,
  stamp: `${id} ${updatedAt}`,
  etag: etagOf({ updatedAt }),
});
