import { ActionIcon, Badge, Button, Group, Menu, Text } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import { etagOf } from '@/api/versions';
import { ConfirmDialog } from '@/components/ConfirmDialog';
import { useFormat } from '@/i18n/format';
import { isolated } from '@/i18n/text';
import { refreshRecords } from '@/records/queries';
import { useAccess } from '@/session/access';
import { AssessmentDialog } from './AssessmentDialog';
import type { Assessment } from './gridDraft';

interface Props {
  assessment: Assessment;
  canManage: boolean;
  hasMarks: boolean;
  hasEdits: boolean;
}

/** The heading of an assessment's column, with all that can be done to it. */
export function AssessmentHead({ assessment, canManage, hasMarks, hasEdits }: Props) {
  const { t } = useTranslation(['marks', 'common']);
  const format = useFormat();
  const { isReadOnly } = useAccess();
  const [open, setOpen] = useState<'edit' | 'turn' | 'delete'>();
  const { id, classId, title, maxScore, weight, isPublished } = assessment;
  const path = ['classes', classId, 'assessments', id];
  const etag = etagOf(assessment);
  const turn = isPublished ? 'unpublish' : 'publish';
  const close = () => setOpen(undefined);
  return (
    <>
      <Text inherit miw="6.5rem">
        <bdi>{title}</bdi>
      </Text>
      <Text size="xs" c="dimmed">
        {format.date(assessment.heldOn)}
        <br />
        {maxScore === null
          ? t('assessment.commentOnly')
          : t('assessment.scale', { maximum: format.number(maxScore), weight: format.number(weight ?? 1) })}
      </Text>
      <Group gap={4} mt={4} wrap="nowrap">
        <Badge color={isPublished ? 'green' : 'orange'} miw="max-content">
          {t(isPublished ? 'published' : 'draft')}
        </Badge>
        {canManage && !isPublished && (
          <Button size="compact-xs" disabled={isReadOnly} onClick={() => setOpen('turn')}>
            {t('assessment.publish')}
          </Button>
        )}
        {canManage && (
          <Menu>
            <Menu.Target>
              <ActionIcon
                variant="subtle"
                size={24}
                aria-label={t('assessment.actions', { title })}
                disabled={isReadOnly}
              >
                <IconDots size={16} aria-hidden />
              </ActionIcon>
            </Menu.Target>
            <Menu.Dropdown>
              <Menu.Item onClick={() => setOpen('edit')}>{t('common:actions.edit')}</Menu.Item>
              <Menu.Item onClick={() => setOpen('turn')}>{t(`assessment.${turn}`)}</Menu.Item>
              <Menu.Item color="red" disabled={hasMarks || hasEdits} onClick={() => setOpen('delete')}>
                {t(hasMarks || hasEdits ? 'assessment.cannotDelete' : 'common:actions.delete')}
              </Menu.Item>
            </Menu.Dropdown>
          </Menu>
        )}
      </Group>
      {open === 'edit' && <AssessmentDialog classId={classId} assessment={assessment} onClose={close} />}
      <ConfirmDialog
        opened={open === 'turn'}
        title={t(`assessment.${turn}Title`, { title: isolated(title) })}
        confirmLabel={t(`assessment.${turn}`)}
        onConfirm={() => callPath('PATCH', path, { body: { isPublished: !isPublished }, etag }).then(refreshRecords)}
        onClose={close}
      >
        {t(`assessment.${turn}Hint`)} {hasEdits && !isPublished && <b>{t('assessment.unsavedHint')}</b>}
      </ConfirmDialog>
      <ConfirmDialog
        opened={open === 'delete'}
        title={t('assessment.deleteTitle', { title: isolated(title) })}
        confirmLabel={t('common:actions.delete')}
        isDestructive
        onConfirm={() => callPath('DELETE', path, { etag }).then(refreshRecords)}
        onClose={close}
      >
        {t('assessment.deleteHint')}
      </ConfirmDialog>
    </>
  );
}
