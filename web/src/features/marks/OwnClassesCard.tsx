import { Badge, Button, Group, Text } from '@mantine/core';
import { useId } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { ListCard } from '@/components/ListCard';
import { Row, Rows } from '@/components/Rows';
import { useFormat } from '@/i18n/format';
import { type LinkRow, usePage } from '@/records/queries';
import { TabLink } from '@/records/TabLink';
import { useAccess } from '@/session/access';
import type { Assessment } from './gridDraft';

/** The access profile does not name a member's own record, but a teacher who sees just one sees their own. */
export default function OwnClassesCard() {
  const { data: teachers, isPending } = usePage(['teachers'], { limit: 1 });
  const own = teachers?.meta.total === 1 && teachers.data[0];
  return isPending ? <div aria-busy /> : own && <ClassesOf teacherId={own.id} />;
}

function ClassesOf({ teacherId }: { teacherId: string }) {
  const { t } = useTranslation('marks');
  const today = useFormat().today();
  const readsMarks = useAccess().canRead('students', 'scoring');
  const id = useId();
  const links = usePage<LinkRow>(['teachers', teacherId, 'classes'], { limit: 200 });
  return (
    <ListCard title={t('yourClasses')} query={links} empty={t('noClasses')}>
      {(rows) => (
        <Rows>
          {rows
            .filter(({ validUntil }) => !validUntil || validUntil > today)
            .map((row) => (
              <Row
                key={row.id}
                actions={
                  readsMarks && (
                    <Button
                      component={Link}
                      to={`/marks/${row.id}`}
                      size="xs"
                      variant="default"
                      aria-describedby={id + row.id}
                    >
                      {t('title')}
                    </Button>
                  )
                }
              >
                <div id={id + row.id}>
                  <TabLink entity="classes" id={row.id} tab="details" name={row.name} />
                  <Text span size="xs" c="dimmed" ms="xs">
                    <bdi>{row.hint as string | undefined}</bdi>
                  </Text>
                </div>
                {readsMarks && <Progress classId={row.id} />}
              </Row>
            ))}
        </Rows>
      )}
    </ListCard>
  );
}

function Progress({ classId }: { classId: string }) {
  const { t } = useTranslation('marks');
  const format = useFormat();
  const page = usePage<Assessment>(['classes', classId, 'assessments'], { limit: 200 }).data;
  if (!page) return null;
  const drafts = page.data.filter(({ isPublished }) => !isPublished).length;
  return (
    <Group gap="xs">
      <Text size="xs" c="dimmed">
        {t('assessmentCount', { total: format.number(page.meta.total) })}
      </Text>
      {drafts > 0 && <Badge color="orange">{t('draftCount', { total: format.number(drafts) })}</Badge>}
    </Group>
  );
}
