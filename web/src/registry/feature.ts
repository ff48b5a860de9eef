import type { Icon } from '@tabler/icons-react';
import type { ComponentType } from 'react';
import type { AnyRecord, Field, PlacedField, Rights } from '@/api/records';
import type { Schemas } from '@/api/types';
import type { Access } from '@/session/access';

type User = Schemas['AccountUser'];

/** Components are given as `lazy(() => import('./Page'))`, to stay out of the first load. */
export interface FeatureRoute<Subject> {
  path: string;
  page: ComponentType;
  /** Others get the access-denied page. */
  allow?: (subject: Subject) => boolean;
}

export interface NavItem {
  to: string;
  label: string;
  icon: Icon;
  /** A heading of the shell's, or a module's label. */
  section: 'setup' | 'administration' | 'oversight' | 'platform' | { label: string };
  /** Lowest first, within the section. */
  order?: number;
}

export interface HomeCard {
  key: string;
  card: ComponentType;
  allow: (access: Access) => boolean;
  order?: number;
}

export interface AccountCard {
  key: string;
  card: ComponentType;
  order?: number;
}

export interface RecordExtraProps {
  entity: string;
  recordId: string;
  recordName: string;
  /** What the caller may do on this record. */
  rights: Rights;
}

/** Stands among the buttons at the top of a record's page. */
export interface RecordExtra {
  key: string;
  extra: ComponentType<RecordExtraProps>;
  allow: (access: Access, entity: string, rights: Rights) => boolean;
}

/** A tab of a record's page, after its details. `?tab=<key>` opens it. With a table's key, it replaces that table's tab. */
export interface RecordTab {
  key: string;
  label: () => string;
  panel: ComponentType<RecordExtraProps>;
  allow: (access: Access, entity: string, rights: Rights) => boolean;
  order?: number;
}

/** What a record's present state forbids, whatever the caller's rights. */
export interface RecordLimits {
  /** As `scope.field`. They are left out of its forms. */
  fixed?: string[];
  isUndeletable?: boolean;
  /** Stands above each of its forms. */
  editWarning?: string;
}

export interface RecordValueProps {
  record: AnyRecord;
  field: PlacedField;
  withLinks?: boolean;
}

export interface FieldInputProps {
  field: Field;
  value: unknown;
  error?: string;
  /** For an amount of money. */
  currency?: string;
  onChange: (value: unknown) => void;
}

/** What a feature draws of one field, in place of what its type would get. Inputs and hints may call `useDraft`. */
export interface FieldOverride {
  value?: ComponentType<RecordValueProps>;
  input?: ComponentType<FieldInputProps>;
  /** Follows the input in the form's grid. */
  hint?: ComponentType;
  /** It is left off the record's page, where something else shows it. */
  isHidden?: boolean;
}

/** A route that makes a record, besides the one in the catalogue. */
export interface OtherCreation {
  /** The action that allows it. */
  action: string;
  title: () => string;
  postPath: string[];
  /** As `scope.field`: what the route sets itself. */
  fixed: string[];
}

/** What the shared screens cannot learn of an entity from the catalogue. */
export interface EntityOptions {
  icon?: Icon;
  /** It is arranged once a year, so its list stands in the folded part of the navigation. */
  isSetUp?: boolean;
  /** Leaves its list out of the navigation of some who may read it. */
  isUnlisted?: (access: Access) => boolean;
  /** For a name that is not simply the name fields in a row. Lists cannot be sorted by it. */
  nameOf?: (record: AnyRecord) => string;
  /** The key of a field by which other records belong to one of these. Pickers show its name beside theirs. */
  ownerField?: string;
  /** Who reads a scope differs from record to record, beyond the ties that members have to them. */
  hasReadersByRecord?: boolean;
  creations?: OtherCreation[];
}

/** How the mail log shows a kind of message that the feature sends. */
export interface MailKind {
  label: () => string;
  /** A link to what the message is about. */
  about: (id: string) => { to: string; label: string };
}

/** How the page of background jobs shows a kind of long job that the feature starts. */
export interface JobKind {
  label: () => string;
  result?: ComponentType<{ result: Record<string, unknown> }>;
  /** Whoever may start some kind has the page in their navigation. */
  allow: (access: Access) => boolean;
}

/** What src/features/<name>/index.ts exports by default. */
export interface Feature {
  /** Pages inside the open tenant. */
  routes?: FeatureRoute<Access>[];
  /** Pages for a signed-in user that need no tenant. */
  accountRoutes?: FeatureRoute<User>[];
  /** Pages for anyone, outside the shell. */
  publicRoutes?: FeatureRoute<never>[];
  /** Called on each draw, so labels can come from i18n.t. */
  nav?: (access: Access) => NavItem[];
  accountNav?: (user: User) => NavItem[];
  /** Cards on the page of the user's own account. */
  accountCards?: AccountCard[];
  homeCards?: HomeCard[];
  /** As wide as the home page, and above its cards. */
  homeSections?: HomeCard[];
  /** By the entity's key. Several features may each give some options of one entity. */
  entities?: Record<string, EntityOptions>;
  /** The keys of flags that can be left unanswered, which the catalogue does not tell from others. */
  questionFields?: string[];
  recordExtras?: RecordExtra[];
  /** Cards between a record's title and its tabs. */
  recordSummaries?: RecordExtra[];
  recordLimits?: (entity: string, record: AnyRecord, rights: Rights) => RecordLimits | undefined;
  /** By `entity.scope.field`. */
  recordFields?: Record<string, FieldOverride>;
  recordTabs?: RecordTab[];
  /** As `entity.scope`. Their tables get no tabs of their own, since a feature draws them. */
  claimedScopes?: string[];
  /** By the kind that the server gives a delivery. */
  mailKinds?: Record<string, MailKind>;
  /** By the name of the job on the server. */
  jobKinds?: Record<string, JobKind>;
}
