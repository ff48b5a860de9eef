import { isCustom } from '@/api/customFields';
import type { Field } from '@/api/records';
import { option } from '@/i18n/labels';

/** A tenant's own options are shown as it wrote them. */
export const optionLabel = (field: Field, value: string) => (isCustom(field) ? value : option(value));
