import { Alert, Badge, Button } from '@mantine/core';
import { useDidUpdate } from '@mantine/hooks';
import { IconLock, IconPencil } from '@tabler/icons-react';
import { useRef } from 'react';
import { useTranslation } from 'react-i18next';
import type { OpenRecord } from '@/api/records';
import { groupOf, type Scope } from '@/api/records';
import { SectionCard } from '@/components/SectionCard';
import { label } from '@/i18n/labels';
import type { RecordLimits } from '@/registry/feature';
import { type Entity, useAccess } from '@/session/access';
import { isEmpty, isMissing, isWide } from './fields';
import { overrideOf, RecordValue } from './overrides';
import classes from './records.module.css';
import { ScopeEditor } from './ScopeEditor';
import { SectionLead } from './SectionLead';

export interface SectionProps {
  entity: Entity;
  scope: Scope;
  open: OpenRecord;
  limits?: RecordLimits;
  /** The one scope of the record that is being edited. */
  editing: string | null;
  onEdit: (scope: string | null) => void;
}

export function ScopeSection({ entity, scope, open, limits, editing, onEdit }: SectionProps) {
  const { t } = useTranslation(['records', 'common']);
  const { isReadOnly } = useAccess();
  const values = groupOf(open.record, scope.key) ?? {};
  const isWritable = entity.createAction !== null && open.rights.scopes[scope.key] === 'WRITE';
  const isEditing = editing === scope.key;
  const editable = scope.fields.filter(({ key }) => !limits?.fixed?.includes(`${scope.key}.${key}`));
  const editButton = useRef<HTMLButtonElement>(null);
  useDidUpdate(() => editButton.current?.focus(), [isEditing]);

  const action = isWritable ? (
    <Button
      ref={editButton}
      variant="default"
      size="xs"
      leftSection={<IconPencil size={14} aria-hidden />}
      disabled={isReadOnly || editing !== null}
      onClick={() => onEdit(scope.key)}
    >
      {t('common:actions.edit')}
    </Button>
  ) : (
    <Badge color="gray" leftSection={<IconLock size={12} aria-hidden />}>
      {t('readOnly')}
    </Badge>
  );
  const description = <SectionLead entity={entity.key} scope={scope} recordId={open.record.id} />;
  return (
    <SectionCard title={label(scope.label)} description={description} actions={!isEditing && action}>
      {isEditing && limits?.editWarning && (
        <Alert color="yellow" mb="md">
          {limits.editWarning}
        </Alert>
      )}
      {isEditing ? (
        <ScopeEditor
          entity={entity.key}
          scope={{ ...scope, fields: editable }}
          open={open}
          onDone={() => onEdit(null)}
        />
      ) : (
        <dl className={classes.grid}>
          {scope.fields
            .filter((field) => field.type !== 'photo' && !(field.isReadOnly && isEmpty(values[field.key])))
            .map((field) => ({ ...field, scope, path: `${scope.key}.${field.key}` }))
            .filter(({ path }) => !overrideOf(entity.key, path).isHidden)
            .map((field) => (
              <div key={field.key} data-wide={(isWide(field) && !isEmpty(values[field.key])) || undefined}>
                <dt>{label(field.label)}</dt>
                <dd>
                  {isMissing(field, values) ? (
                    <Badge color="yellow">{t('missing')}</Badge>
                  ) : (
                    <RecordValue entity={entity.key} record={open.record} field={field} withLinks />
                  )}
                </dd>
              </div>
            ))}
        </dl>
      )}
    </SectionCard>
  );
}
