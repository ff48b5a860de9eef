import { Button, Card } from '@mantine/core';
import { IconCircleCheck } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { EmptyState } from '@/components/EmptyState';
import { label } from '@/i18n/labels';
import { recordPath } from '@/records/paths';
import { useAccess } from '@/session/access';

interface Props {
  entity: string;
  title: string;
  description?: string;
  onRestart: () => void;
}

export function Done({ entity, title, description, onRestart }: Props) {
  const { t } = useTranslation('imports');
  const records = label(useAccess().entity(entity)?.label ?? entity);
  return (
    <Card role="status" padding={0}>
      <EmptyState icon={IconCircleCheck} title={title} description={description}>
        <Button component={Link} to={recordPath(entity)}>
          {t('done.toList', { records })}
        </Button>
        <Button variant="default" onClick={onRestart}>
          {t('done.another')}
        </Button>
      </EmptyState>
    </Card>
  );
}
