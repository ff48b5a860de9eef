import { isCustom } from '@/api/customFields';
import { option } from '@/i18n/labels';
import type { Field } from './fields';

/** A tenant's own options are shown as it wrote them. */
export const optionLabel = (field: Field, value: string) => (isCustom(field) ? value : option(value));
