import { createContext, Suspense, use } from 'react';
import { currencyIn, valueAt } from '@/api/records';
import type { FieldOverride, RecordValueProps } from '@/registry/feature';
import { features } from '@/registry/features';
import { FieldValue } from './FieldValue';

/** What a feature draws of the field at `scope.field`. */
export const overrideOf = (entity: string | undefined, path: string): FieldOverride =>
  features.map((feature) => feature.recordFields?.[`${entity}.${path}`]).find(Boolean) ?? {};

/** A field's value on its record's page and in lists. */
export function RecordValue({ entity, ...props }: RecordValueProps & { entity: string }) {
  const { record, field, withLinks } = props;
  const Value = overrideOf(entity, field.path).value;
  if (!Value) {
    const value = valueAt(record, field.path);
    return <FieldValue field={field} value={value} currency={currencyIn(record, field)} withLinks={withLinks} />;
  }
  return (
    <Suspense fallback={<span aria-busy>…</span>}>
      <Value {...props} />
    </Suspense>
  );
}

/** The record in a form, as it has been typed so far. */
export interface Draft {
  entity?: string;
  valueAt: (path: string) => unknown;
  /** Fills in a field of any scope. Only the form of a new record has it. */
  fill?: (path: string, value: unknown) => void;
}

export const DraftContext = createContext<Draft>({ valueAt: () => undefined });

export const useDraft = () => use(DraftContext);
