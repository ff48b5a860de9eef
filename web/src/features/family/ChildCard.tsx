import { Anchor, Badge, Card, Group, SimpleGrid, Stack, Title } from '@mantine/core';
import { type ReactNode, useId } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { AnyRecord, Values } from '@/api/records';
import { Initials } from '@/components/Initials';
import { RateFigures } from '@/features/attendance/RateFigures';
import { Leaving } from '@/features/enrolment/Leaving';
import { Totals } from '@/features/fees/Totals';
import { isEmpty } from '@/records/fields';
import { recordPath } from '@/records/paths';
import { tabPath } from '@/records/TabLink';
import { LatestAbsences, LatestMarks, NextDue } from './latest';

/** Each part shows if the record came with its scope, which can differ from child to child. */
export function ChildCard({ child, name }: { child: AnyRecord; name: string }) {
  const { t } = useTranslation('family');
  const titleId = useId();
  const { id } = child;
  const tab = (key: string) => tabPath('students', id, key);
  const isIncomplete = Object.values(child).some((group) => !isEmpty((group as Values)?.missingFields));
  return (
    <Card component="article" aria-labelledby={titleId}>
      <Group gap="sm" mb="md">
        <Initials name={name} size={40} />
        <Title order={3} id={titleId} fz="lg">
          <Anchor component={Link} to={recordPath('students', id)} inherit>
            <bdi>{name}</bdi>
          </Anchor>
        </Title>
        <Leaving student={child} />
        {isIncomplete && <Badge color="yellow">{t('incomplete')}</Badge>}
      </Group>
      <SimpleGrid cols={{ base: 1, md: 3 }} spacing="sm">
        {'attendance' in child && (
          <Part title={t('attendance')} links={[[tab('attendance'), t('allAttendance')]]}>
            <RateFigures studentId={id} />
            <LatestAbsences studentId={id} />
          </Part>
        )}
        {'scoring' in child && (
          <Part
            title={t('marks')}
            links={[
              [tab('marks'), t('allMarks')],
              [`/report-cards/${id}`, t('reportCard')],
            ]}
          >
            <LatestMarks studentId={id} />
          </Part>
        )}
        {'financial' in child && (
          <Part
            title={t('fees')}
            links={[
              [tab('fees'), t('invoices')],
              [`/statements/${id}`, t('statement')],
            ]}
          >
            <Totals studentId={id} shown={['balance', 'overdue']} />
            <NextDue studentId={id} />
          </Part>
        )}
      </SimpleGrid>
    </Card>
  );
}

function Part({
  title,
  links,
  children,
}: {
  title: string;
  links: [to: string, label: string][];
  children: ReactNode;
}) {
  return (
    <Stack gap="xs" p="md" bg="gray.0" bdrs="md">
      <Title order={4} fz="sm">
        {title}
      </Title>
      {children}
      <Group mt="auto" pt={4}>
        {links.map(([to, label]) => (
          <Anchor key={to} component={Link} to={to} size="sm" fw={600}>
            {label}
          </Anchor>
        ))}
      </Group>
    </Stack>
  );
}
