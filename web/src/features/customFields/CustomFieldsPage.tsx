import { Box, Button, Card, NativeSelect, Stack } from '@mantine/core';
import { IconForms, IconPlus } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { EmptyState } from '@/components/EmptyState';
import { PageHeader } from '@/components/PageHeader';
import { Loaded } from '@/components/states';
import { useListState } from '@/components/useListState';
import { label } from '@/i18n/labels';
import { useAccess } from '@/session/access';
import { customisable } from './customisable';
import { DefinitionDialog } from './DefinitionDialog';
import { type CustomField, definitionsQuery } from './definitions';
import { ScopeFields } from './ScopeFields';

export default function CustomFieldsPage() {
  const { t } = useTranslation('customFields');
  const access = useAccess();
  const list = useListState();
  const entities = customisable(access);
  const entity = entities.find(({ key }) => key === list.get('entity')) ?? entities[0];
  const definitions = useQuery(definitionsQuery(entity?.key ?? ''));
  const [editing, setEditing] = useState<CustomField | 'new' | null>(null);
  if (!entity) return null;

  const add = (
    <Button
      leftSection={<IconPlus size={16} aria-hidden />}
      disabled={access.isReadOnly}
      onClick={() => setEditing('new')}
    >
      {t('new')}
    </Button>
  );
  return (
    <Box maw={860}>
      <PageHeader title={t('title')} description={t('lead')} actions={add} />
      <NativeSelect
        label={t('entity')}
        maw={280}
        mb="md"
        data={entities.map(({ key, label: text }) => ({ value: key, label: label(text) }))}
        value={entity.key}
        onChange={(event) => list.set({ entity: event.currentTarget.value })}
      />
      <Loaded query={definitions}>
        {(fields) => (
          <Stack>
            {fields.length === 0 && (
              <Card>
                <EmptyState icon={IconForms} title={t('none')} description={t('noneHint')} />
              </Card>
            )}
            {entity.scopes.map((scope) => (
              <ScopeFields
                key={scope.key}
                title={label(scope.label)}
                fields={fields.filter((field) => field.scope === scope.key)}
                canWrite={access.canWrite(entity.key, scope.key)}
                onEdit={setEditing}
              />
            ))}
            {editing && (
              <DefinitionDialog
                entity={entity}
                field={editing === 'new' ? undefined : editing}
                existing={fields}
                onClose={() => setEditing(null)}
              />
            )}
          </Stack>
        )}
      </Loaded>
    </Box>
  );
}
