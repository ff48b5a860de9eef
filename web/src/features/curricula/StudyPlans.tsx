import { Button } from '@mantine/core';
import { IconTemplate } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { ChildTable } from '@/records/tables/ChildTable';
import type { RecordExtraProps } from '@/registry/feature';
import { useAccess } from '@/session/access';
import { PresetDialog } from './PresetDialog';

export default function StudyPlans({ entity, recordId, rights }: RecordExtraProps) {
  const { t } = useTranslation('curricula');
  const access = useAccess();
  const [isOpen, setOpen] = useState(false);
  const table = access.entity(entity)?.tables.find(({ key }) => key === 'study-plans');
  if (!table) return null;
  const canWrite = rights.scopes[table.scope] === 'WRITE';
  const fromPreset = (
    <Button
      variant="default"
      leftSection={<IconTemplate size={16} aria-hidden />}
      disabled={access.isReadOnly}
      onClick={() => setOpen(true)}
    >
      {t('fromPreset')}
    </Button>
  );
  return (
    <>
      <ChildTable place={{ entity, recordId, table }} canWrite={canWrite} actions={canWrite && fromPreset} />
      {isOpen && <PresetDialog curriculumId={recordId} onClose={() => setOpen(false)} />}
    </>
  );
}
