import { Card, Stack, Title } from '@mantine/core';
import { useId, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { EmptyState } from '@/components/EmptyState';
import { Pager } from '@/components/Pager';
import { Loaded } from '@/components/states';
import { nameOf } from '@/records/names';
import { usePage } from '@/records/queries';
import { type Entity, useAccess } from '@/session/access';
import { ChildCard } from './ChildCard';

/** All of a parent's children on one page, or a student themselves. */
export default function Children() {
  const students = useAccess().entity('students');
  return students && <ChildList students={students} />;
}

function ChildList({ students }: { students: Entity }) {
  const { t } = useTranslation(['family', 'common']);
  const titleId = useId();
  const isStudent = useAccess().profile.membership.activeProfile === 'student';
  const [page, setPage] = useState(1);
  const query = usePage([students.key], { page, limit: 12 });
  return (
    <Stack component="section" aria-labelledby={titleId} gap="sm" mb="md">
      <Title order={2} id={titleId}>
        {t(isStudent ? 'yourSchoolwork' : 'yourChildren')}
      </Title>
      <Loaded query={query}>
        {({ data, meta }) => (
          <>
            {data.map((child) => (
              <ChildCard key={child.id} child={child} name={nameOf(students, child) || t('common:hiddenName')} />
            ))}
            {meta.total === 0 && (
              <Card>
                <EmptyState title={t('nobody')} description={t('nobodyHint')} />
              </Card>
            )}
            {meta.totalPages > 1 && <Pager meta={meta} onChange={setPage} />}
          </>
        )}
      </Loaded>
    </Stack>
  );
}
