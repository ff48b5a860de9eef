import { Button, Card } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useParams } from 'react-router';
import { EmptyState } from '@/components/EmptyState';
import { PageHeader } from '@/components/PageHeader';
import { Loaded } from '@/components/states';
import { toldApart } from '@/features/students/toldApart';
import { useAccess } from '@/session/access';
import { AssessmentDialog } from './AssessmentDialog';
import { GridForm } from './GridForm';
import { gridQuery } from './queries';

export default function GridPage() {
  const { t } = useTranslation('marks');
  const access = useAccess();
  const { classId = '' } = useParams();
  const [isAdding, setAdding] = useState(false);
  return (
    <Loaded query={useQuery(gridQuery(classId))} isPage>
      {(grid) => (
        <>
          <PageHeader
            title={grid.className ? t('titleOf', { name: grid.className }) : t('title')}
            description={t('draftHint')}
            back={access.canRead('classes') ? { to: '/marks', label: t('title') } : undefined}
            actions={
              grid.canManage && (
                <Button
                  leftSection={<IconPlus size={18} aria-hidden />}
                  disabled={access.isReadOnly}
                  onClick={() => setAdding(true)}
                >
                  {t('assessment.add')}
                </Button>
              )
            }
          />
          {grid.assessments.length > 0 ? (
            <GridForm key={classId} grid={{ ...grid, rows: toldApart(grid.rows) }} />
          ) : (
            <Card>
              <EmptyState title={t('noAssessments')} description={grid.canManage && t('noAssessmentsHint')} />
            </Card>
          )}
          {isAdding && <AssessmentDialog classId={classId} onClose={() => setAdding(false)} />}
        </>
      )}
    </Loaded>
  );
}
