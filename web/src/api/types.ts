import type { components, paths } from './schema.gen';

export type Schemas = components['schemas'];

/** The client sends x-org itself, so callers need not. */
type WithOptionalHeaders<Operation> = Operation extends { parameters: infer P extends { header: unknown } }
  ? Omit<Operation, 'parameters'> & { parameters: Omit<P, 'header'> & { header?: Partial<P['header']> } }
  : Operation;

export type Paths = { [Path in keyof paths]: { [Key in keyof paths[Path]]: WithOptionalHeaders<paths[Path][Key]> } };

export interface Page<Row> {
  data: Row[];
  meta: Schemas['PageMeta'];
}

export type Profile = Schemas['ProfileChoiceInput']['profile'];
