import { Badge, Group, Text } from '@mantine/core';
import { IconArrowDown, IconArrowUp, IconPencil, IconTrash } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api } from '@/api/client';
import { etagOf, ifMatch } from '@/api/versions';
import { ConfirmDialog } from '@/components/ConfirmDialog';
import { IconButton } from '@/components/IconButton';
import { notifyError, notifySuccess } from '@/components/notify';
import { Row, Rows } from '@/components/Rows';
import { SectionCard } from '@/components/SectionCard';
import { useAccess } from '@/session/access';
import { type CustomField, refreshDefinitions, saveOrder } from './definitions';

interface Props {
  title: string;
  fields: CustomField[];
  canWrite: boolean;
  onEdit: (field: CustomField) => void;
}

/** The custom fields of one scope, in the order in which forms show them. */
export function ScopeFields({ title, fields, canWrite, onEdit }: Props) {
  const { t } = useTranslation('customFields');
  const disabled = useAccess().isReadOnly || !canWrite;
  const reorder = useMutation({ mutationFn: saveOrder, onError: notifyError, onSettled: refreshDefinitions });
  if (fields.length === 0) return null;

  function actionsOf(field: CustomField, index: number) {
    const name = field.label;
    const mover = (to: number) => ({
      disabled: disabled || !fields[to],
      // A button that is turned off meanwhile would lose the focus.
      onClick: () => reorder.isPending || reorder.mutate(fields.toSpliced(index, 1).toSpliced(to, 0, field)),
    });
    return (
      <>
        <IconButton icon={IconArrowUp} label={t('up', { name })} {...mover(index - 1)} />
        <IconButton icon={IconArrowDown} label={t('down', { name })} {...mover(index + 1)} />
        <IconButton icon={IconPencil} label={t('edit', { name })} disabled={disabled} onClick={() => onEdit(field)} />
        <DeleteField field={field} disabled={disabled} />
      </>
    );
  }
  return (
    <SectionCard title={title}>
      <Rows aria-busy={reorder.isPending}>
        {fields.map((field, index) => (
          <Row key={field.id} actions={actionsOf(field, index)}>
            <Group gap={6}>
              <Text size="sm" fw={600} style={{ overflowWrap: 'anywhere' }}>
                <bdi>{field.label}</bdi>
              </Text>
              <Badge color="gray">{t(`types.${field.type}`)}</Badge>
              {field.isRequired && <Badge color="yellow">{t('required')}</Badge>}
            </Group>
            <Text size="xs" c="dimmed" lineClamp={2} mt={2}>
              <bdi>{field.options.join(' · ')}</bdi>
            </Text>
          </Row>
        ))}
      </Rows>
    </SectionCard>
  );
}

function DeleteField({ field: { id, label: name, updatedAt }, disabled }: { field: CustomField; disabled: boolean }) {
  const { t } = useTranslation(['customFields', 'records']);
  const [isAsking, setAsking] = useState(false);
  async function remove() {
    await api.DELETE('/api/v1/custom-fields/{id}', {
      params: { path: { id }, header: ifMatch(etagOf({ updatedAt })) },
    });
    notifySuccess(t('records:delete.done', { name }));
    await refreshDefinitions();
  }
  return (
    <>
      <IconButton
        icon={IconTrash}
        label={t('records:rows.delete', { name })}
        disabled={disabled}
        onClick={() => setAsking(true)}
      />
      <ConfirmDialog
        opened={isAsking}
        title={t('records:delete.title', { name })}
        confirmLabel={t('erase')}
        isDestructive
        onConfirm={remove}
        onClose={() => setAsking(false)}
      >
        {t('eraseHint')}
      </ConfirmDialog>
    </>
  );
}
