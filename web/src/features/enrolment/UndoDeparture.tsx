import { Button } from '@mantine/core';
import { IconArrowBackUp } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import type { Page } from '@/api/types';
import { ConfirmDialog } from '@/components/ConfirmDialog';
import { notifySuccess } from '@/components/notify';
import { useFormat } from '@/i18n/format';
import { isolated } from '@/i18n/text';
import { refreshRecords } from '@/records/queries';
import { useAccess } from '@/session/access';

interface Props {
  id: string;
  name: string;
  exitDate: string;
  etag: string;
}

async function undo({ id, exitDate, etag }: Props) {
  const query = { 'filter[status][in]': 'applicant,enrolled', sort: '-id', limit: 1 };
  const before = await callPath<Page<{ status: string }>>('GET', ['students', id, 'enrollments'], { query });
  if (before.data.data[0]?.status === 'applicant') {
    await callPath('PATCH', ['students', id], { body: { enrollment: { status: 'applicant', exitDate: null } }, etag });
  } else {
    await callPath('POST', ['students', id, 'enroll'], { body: { date: exitDate } });
  }
  await refreshRecords();
}

export function UndoDeparture(props: Props) {
  const { name, exitDate } = props;
  const { t } = useTranslation('enrolment');
  const format = useFormat();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button
        variant="default"
        leftSection={<IconArrowBackUp size={16} className="mirror-in-rtl" aria-hidden />}
        disabled={useAccess().isReadOnly}
        onClick={() => setOpen(true)}
      >
        {t('undo.action')}
      </Button>
      <ConfirmDialog
        opened={isOpen}
        title={t('undo.title', { name: isolated(name) })}
        confirmLabel={t('undo.action')}
        onConfirm={() => undo(props).then(() => notifySuccess(t('undo.done', { name: isolated(name) })))}
        onClose={() => setOpen(false)}
      >
        {t('undo.hint', { date: format.date(exitDate) })}
      </ConfirmDialog>
    </>
  );
}
