import { Badge, Button, Stack } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { api, unwrap } from '@/api/client';
import { hasCode } from '@/api/errors';
import type { Schemas } from '@/api/types';
import { notifySuccess } from '@/components/notify';
import { PageHeader } from '@/components/PageHeader';
import { UnsavedGuard } from '@/components/UnsavedGuard';
import { ChangedMeanwhile } from '@/components/useEdit';
import { fieldErrors } from '@/i18n/errors';
import type { Refusal } from '../model/delegation';
import type { Role } from '../model/types';
import { ActionBar } from '../shared/ActionBar';
import { useAdministration } from '../shared/administration';
import { ChangeError } from '../shared/ChangeError';
import { refreshAdministration } from '../shared/queries';
import { Reason, ReasonBanner } from '../shared/Reason';
import { useWords } from '../shared/useWords';
import { EntityList } from './EntityList';
import classes from './editor.module.css';
import { NewScopesNotice } from './NewScopesNotice';
import { PreviewDialog } from './PreviewDialog';
import { RoleActions } from './RoleActions';
import { RoleDetails } from './RoleDetails';
import { useRoleDraft } from './useRoleDraft';

interface Props {
  /** Absent for a new role. */
  role?: Role;
  base?: Role;
  refusal: Refusal | undefined;
}

export function RoleEditor({ role, base, refusal }: Props) {
  const { t } = useTranslation('access');
  const navigate = useNavigate();
  const { roles, delegation } = useAdministration();
  const words = useWords();
  const editor = useRoleDraft(role, base);
  const [impacts, setImpacts] = useState<Schemas['Impact'][] | null>(null);
  const [theirChanges, setTheirChanges] = useState<ChangedMeanwhile | null>(null);
  const descriptionInput = useRef<HTMLTextAreaElement>(null);
  const labelInput = useRef<HTMLInputElement>(null);
  const isLocked = role?.isPreset === true || refusal !== undefined;
  const excess = delegation.give(editor.holdings, editor.heldBefore);

  async function create() {
    // The server takes the profile from a preset, and the rest from the terms.
    const basePresetKey = roles.find(({ isPreset, profile }) => isPreset && profile === editor.profile)?.key;
    const created = await unwrap(api.POST('/api/v1/admin/roles', { body: { ...editor.terms, basePresetKey } }));
    await refreshAdministration();
    notifySuccess(t('editor.created'));
    await navigate(`/roles/${created.id}`, { replace: true, state: { isSettled: true } });
  }

  async function preview() {
    setImpacts((await editor.stored.preview(editor.patch)).members);
  }

  /** The edits now stand on the other editor's version, and have to be reviewed again. */
  function showTheirChanges(error: ChangedMeanwhile) {
    setImpacts(null);
    setTheirChanges(error);
    void refreshAdministration();
  }

  const submit = useMutation({
    mutationFn: () => (role ? preview() : create()),
    onMutate: () => setTheirChanges(null),
    onError: (error) => {
      if (error instanceof ChangedMeanwhile) showTheirChanges(error);
      if (hasCode(error, 'CONFLICT') || fieldErrors(error).label) labelInput.current?.focus();
    },
  });
  const isNameTaken = hasCode(submit.error, 'CONFLICT');
  const errors = isNameTaken ? { label: t('editor.nameTaken') } : fieldErrors(submit.error);

  function discard() {
    editor.reset();
    submit.reset();
    setTheirChanges(null);
    if (!role) void navigate('/roles', { state: { isSettled: true } });
  }

  return (
    <>
      <PageHeader
        back={{ to: '/roles', label: t('roles.title') }}
        title={role ? words.role(role.key) : t('roles.new')}
        description={role?.isPreset ? t('editor.presetHint') : t('editor.intro')}
        badges={
          <>
            {role?.isPreset && <Badge color="gray">{t('roles.preset')}</Badge>}
            {role?.isDefault && <Badge>{t('roles.default')}</Badge>}
          </>
        }
        actions={role && <RoleActions role={role} refusal={refusal} />}
      />
      <Stack>
        <ReasonBanner refusal={refusal} />
        {role && <NewScopesNotice role={role} refusal={refusal} />}
        <div className={classes.columns}>
          <div className={classes.details}>
            <RoleDetails
              role={role}
              editor={editor}
              isLocked={isLocked}
              errors={errors}
              labelRef={labelInput}
              descriptionRef={descriptionInput}
            />
          </div>
          <EntityList editor={editor} isLocked={isLocked} newScopes={role?.newScopes ?? []} />
        </div>
      </Stack>
      {!isLocked && (editor.isDirty || !role || theirChanges) && (
        <ActionBar
          actions={
            <>
              <Button variant="default" onClick={discard}>
                {t('editor.discard')}
              </Button>
              <Button disabled={excess !== undefined} loading={submit.isPending} onClick={() => submit.mutate()}>
                {t(role ? 'editor.review' : 'editor.create')}
              </Button>
            </>
          }
        >
          {t(role ? 'editor.unsaved' : 'editor.notCreated')}
          {!role && editor.outdatedDescription && (
            <Button variant="subtle" size="compact-sm" ms="xs" onClick={() => descriptionInput.current?.focus()}>
              {t('editor.describe')}
            </Button>
          )}
          <Reason isBlocking refusal={excess} />
          {!isNameTaken && (
            <ChangeError error={theirChanges ?? submit.error} fields={['label', 'description', 'inherits']} />
          )}
        </ActionBar>
      )}
      {role && impacts && (
        <PreviewDialog editor={editor} impacts={impacts} onStale={showTheirChanges} onClose={() => setImpacts(null)} />
      )}
      <UnsavedGuard isDirty={editor.isDirty} />
    </>
  );
}
