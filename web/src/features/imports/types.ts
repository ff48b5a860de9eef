/** An error or a warning. Row 0 is the whole file, and no column the whole row. */
export interface Note {
  file?: string;
  row?: number;
  column?: string;
  field?: string;
  message: string;
  /** The option that would settle it. */
  option?: string;
}

export interface Target {
  key: string;
  label: string;
  group: string;
  isRequired: boolean;
}

export interface FileColumn {
  number: number;
  heading: string;
  samples: string[];
  field: string | null;
}

export interface FileColumns {
  format: string;
  sheet: string | null;
  sheets: string[];
  headerRow: number;
  rowCount: number;
  columns: FileColumn[];
  fields: Target[];
}

export interface Item {
  row: number;
  id: string | null;
  outcome: 'created' | 'updated' | 'unchanged' | 'skipped';
  name?: string;
  changes?: string[];
  reason?: string;
}

export interface SheetResult extends Record<Item['outcome'], number> {
  count: number;
  items: Item[];
  warnings: Note[];
  preview: { row: number; values: Record<string, string> }[];
}

type Counts = Record<'created' | 'updated' | 'unchanged', number>;

export interface RosterResult
  extends Record<'students' | 'teachers' | 'referents' | 'classes' | 'enrollments' | 'guardianLinks', Counts> {
  ended: {
    kind: 'students' | 'teachers' | 'referents' | 'classes' | 'enrollments' | 'guardians';
    id: string;
    name: string;
  }[];
  warnings: Note[];
}

export interface ImportProgress {
  isRunning: boolean;
  done: number;
  total: number;
}

export type Option = 'dateOrder' | 'decimal' | 'encoding' | 'currency' | 'sheet' | 'createMissing' | 'mode';

/** What the user has said about the file, as the query has it. An empty one is unsaid. */
export type Answers = Partial<Record<Option, string>>;
