import { label, option } from '@/i18n/labels';

export const moduleName = (key: string) => (key === 'crm' ? label('CRM') : option(key));

export const hasEnded = ({ subscriptionEndsAt }: { subscriptionEndsAt: string | null }) =>
  subscriptionEndsAt !== null && Date.parse(subscriptionEndsAt) <= Date.now();
