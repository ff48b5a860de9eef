import type { components, paths } from './schema.gen';

export type Schemas = components['schemas'];

/** The client sends x-org itself, so callers need not. They must send If-Match wherever a route takes it. */
type WithHeaders<Parameters, Header> = [Header] extends [never]
  ? Parameters
  : 'If-Match' extends keyof Header
    ? Parameters & { header: Partial<Header> & { 'If-Match': string } }
    : Parameters & { header?: Partial<Header> };

type AsCalled<Operation> = Operation extends { parameters: infer P extends { header?: unknown } }
  ? Omit<Operation, 'parameters'> & { parameters: WithHeaders<Omit<P, 'header'>, Exclude<P['header'], undefined>> }
  : Operation;

export type Paths = { [Path in keyof paths]: { [Key in keyof paths[Path]]: AsCalled<paths[Path][Key]> } };

export interface Page<Row> {
  data: Row[];
  meta: Schemas['PageMeta'];
}

export type Profile = Schemas['ProfileChoiceInput']['profile'];
