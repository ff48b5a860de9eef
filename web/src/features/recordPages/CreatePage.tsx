import { Box } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Navigate, useNavigate, useParams, useSearchParams } from 'react-router';
import { callPath } from '@/api/client';
import { nested } from '@/api/customFields';
import type { AnyRecord, Values } from '@/api/records';
import { everydayScopes } from '@/api/scopes';
import { notifySuccess } from '@/components/notify';
import { PageHeader } from '@/components/PageHeader';
import { Denied } from '@/components/refusals';
import { SectionCard } from '@/components/SectionCard';
import { UnsavedGuard } from '@/components/UnsavedGuard';
import { fieldErrors } from '@/i18n/errors';
import { label } from '@/i18n/labels';
import { type Creation, creationsOf } from '@/records/creation';
import { EntityGate } from '@/records/EntityGate';
import { FieldInputs } from '@/records/FieldInputs';
import { defaultsOf, errorPaths, filledValues, givenIn, isInForms } from '@/records/fields';
import { DraftContext } from '@/records/overrides';
import { recordPath } from '@/records/paths';
import { refreshRecords } from '@/records/queries';
import { RecordForm } from '@/records/RecordForm';
import { SectionLead } from '@/records/SectionLead';
import { type Entity, useAccess } from '@/session/access';

export default function CreatePage() {
  const { action } = useParams();
  const access = useAccess();
  return (
    <EntityGate>
      {(entity) => {
        const creation = creationsOf(entity, access).find((way) => way.action === action);
        return creation ? <CreateForm entity={entity} creation={creation} /> : <Denied isPage />;
      }}
    </EntityGate>
  );
}

function CreateForm({ entity, creation }: { entity: Entity; creation: Creation }) {
  const { t } = useTranslation(['records', 'common']);
  const access = useAccess();
  const navigate = useNavigate();
  const [parameters] = useSearchParams();
  const [typed, setTyped] = useState<Record<string, Values>>({});
  const scopes = entity.scopes
    .map((scope) => {
      const fields = scope.fields.filter(
        (field) => isInForms(field) && !creation.fixed.includes(`${scope.key}.${field.key}`),
      );
      const defaults = defaultsOf(fields, access.profile.tenant.currency);
      const values = { ...defaults, ...givenIn(parameters, `${scope.key}.`, fields), ...typed[scope.key] };
      return { ...scope, fields, values };
    })
    .filter((scope) => scope.fields.length > 0 && access.canWrite(entity.key, scope.key));

  function valueAt(path: string) {
    const [scope, key = ''] = path.split('.');
    return scopes.find((other) => other.key === scope)?.values[key];
  }

  function fill(path: string, value: unknown) {
    const [scope = '', ...key] = path.split('.');
    setTyped((all) => ({ ...all, [scope]: { ...all[scope], [key.join('.')]: value } }));
  }

  const create = useMutation({
    mutationFn: () => {
      const groups = scopes.map((scope) => [scope.key, nested(filledValues(scope.fields, scope.values))] as const);
      const body = Object.fromEntries(groups.filter(([, values]) => Object.keys(values).length > 0));
      return callPath<AnyRecord>('POST', creation.postPath, { body, query: everydayScopes(entity.key) });
    },
    onSuccess: refreshRecords,
  });
  const created = create.data?.data;
  const errors = fieldErrors(create.error);

  return (
    <Box maw={860}>
      <PageHeader
        title={creation.title}
        description={t('createHint')}
        back={{ to: recordPath(entity.key), label: label(entity.label) }}
      />
      <RecordForm
        error={create.error}
        placed={scopes.flatMap((scope) => errorPaths(`${scope.key}.`, scope.fields, scope.values))}
        isSaving={create.isPending}
        onSubmit={() => create.mutate(undefined, { onSuccess: () => notifySuccess(t('common:saved')) })}
        onCancel={() => navigate(recordPath(entity.key))}
      >
        <DraftContext value={{ entity: entity.key, valueAt, fill }}>
          {scopes.map((scope) => (
            <SectionCard
              key={scope.key}
              title={label(scope.label)}
              description={<SectionLead entity={entity.key} scope={scope} />}
            >
              <FieldInputs
                fields={scope.fields}
                values={scope.values}
                errors={errors}
                elsewhere={valueAt}
                prefix={`${scope.key}.`}
                onChange={(key, value) => fill(`${scope.key}.${key}`, value)}
              />
            </SectionCard>
          ))}
        </DraftContext>
      </RecordForm>
      {created ? (
        <Navigate to={recordPath(entity.key, created.id)} replace />
      ) : (
        <UnsavedGuard isDirty={Object.keys(typed).length > 0} />
      )}
    </Box>
  );
}
