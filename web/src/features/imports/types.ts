import type { Schemas } from '@/api/types';

/** An error or a warning. Row 0 is the whole file, and no column the whole row. */
export type Note = Partial<Schemas['FieldError']> & { message: string };

export type Target = Schemas['ColumnTarget'];
export type FileColumn = Schemas['FileColumn'];
export type FileColumns = Schemas['FileColumns'];
export type Item = Schemas['ImportedRow'];
export type SheetResult = Schemas['SheetResult'];
export type RosterResult = Schemas['RosterResult'];
export type ImportProgress = Schemas['ImportProgress'];

export type Option = 'dateOrder' | 'decimal' | 'encoding' | 'currency' | 'sheet' | 'createMissing' | 'mode';

/** What the user has said about the file, as the query has it. An empty one is unsaid. */
export type Answers = Partial<Record<Option, string>>;
