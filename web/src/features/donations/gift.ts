import type { Schemas } from '@/api/types';

/** A donation whose details the caller reads. */
export type Gift = Schemas['Donation'] & Required<Pick<Schemas['Donation'], 'details'>>;

export type Status = Gift['details']['status'];

export const hasDetails = (donation: Schemas['Donation']): donation is Gift => donation.details !== undefined;
