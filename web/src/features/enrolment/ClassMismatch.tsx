import { Alert, Button, Group } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { useFormat } from '@/i18n/format';
import { isolated } from '@/i18n/text';

interface Props {
  placement: Schemas['ClassPlacement'];
  chosen: Record<string, string | null | undefined>;
  onAccept: (values: Record<string, string>) => void;
}

/** Offers the grade and year of the class to join, where they differ from those chosen. */
export function ClassMismatch({ placement, chosen, onAccept }: Props) {
  const { t } = useTranslation(['enrolment', 'common']);
  const { list } = useFormat();
  const differing = [
    { key: 'gradeId', id: placement.gradeId, name: placement.gradeName },
    { key: 'academicYearId', id: placement.academicYearId, name: placement.academicYearName },
  ].flatMap(({ key, id, name }) => (id && id !== chosen[key] ? [{ key, id, name }] : []));
  if (differing.length === 0) return null;
  const names = list(differing.map(({ name }) => isolated(name ?? t('common:hiddenName'))));
  return (
    <Alert color="yellow" role="status">
      <Group justify="space-between" gap="xs">
        {t('mismatch', { names })}
        <Button
          size="xs"
          variant="default"
          onClick={() => onAccept(Object.fromEntries(differing.map(({ key, id }) => [key, id])))}
        >
          {t('useOfClass', { names })}
        </Button>
      </Group>
    </Alert>
  );
}
