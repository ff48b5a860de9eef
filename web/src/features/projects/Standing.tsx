import { Badge, Button } from '@mantine/core';
import { IconEye, IconEyeOff, IconLock } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import { groupOf } from '@/api/records';
import { ConfirmDialog } from '@/components/ConfirmDialog';
import { recordQuery, refreshRecords } from '@/records/queries';
import type { RecordExtraProps } from '@/registry/feature';
import { useAccess } from '@/session/access';
import { changesNothing } from './rights';

/** A badge stands before the buttons of other features. */
const first = { order: -1 };

/** Says whether a project is hidden or read only, and hides or shows it. */
export default function Standing({ recordId, rights }: RecordExtraProps) {
  const { t } = useTranslation('projects');
  const { isReadOnly } = useAccess();
  const record = useQuery({ ...recordQuery('projects', recordId), refetchOnMount: false }).data?.record;
  const isHidden = record !== undefined && groupOf(record, 'details')?.isHidden === true;
  // The step outlasts the dialog's opening, so its words do not flip while it fades.
  const [{ step, isAsking }, setAsked] = useState({ step: 'hide' as 'hide' | 'show', isAsking: false });
  const next = isHidden ? 'show' : 'hide';
  const Picture = isHidden ? IconEye : IconEyeOff;

  async function take() {
    await callPath('POST', ['projects', recordId, step]);
    await refreshRecords();
  }
  return (
    <>
      {isHidden && (
        <Badge size="lg" color="yellow" style={first} leftSection={<IconEyeOff size={14} aria-hidden />}>
          {t('hidden')}
        </Badge>
      )}
      {changesNothing(rights) && (
        <Badge size="lg" color="blue" style={first} leftSection={<IconLock size={14} aria-hidden />}>
          {t('readOnly')}
        </Badge>
      )}
      {rights.actions.hide && (
        <Button
          variant="default"
          leftSection={<Picture size={16} aria-hidden />}
          disabled={isReadOnly}
          onClick={() => setAsked({ step: next, isAsking: true })}
        >
          {t(`${next}.action`)}
        </Button>
      )}
      <ConfirmDialog
        opened={isAsking}
        title={t(`${step}.title`)}
        confirmLabel={t(`${step}.action`)}
        onConfirm={take}
        onClose={() => setAsked({ step, isAsking: false })}
      >
        {t(`${step}.hint`)}
      </ConfirmDialog>
    </>
  );
}
