import { Badge, Box, Card, Group, Stack, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { Bar } from '@/components/Bar';
import { BarLegend } from '@/components/BarChart';
import { Money } from '@/components/Money';
import { type Column, PagedTable } from '@/components/PagedTable';
import { PageHeader } from '@/components/PageHeader';
import { useListState } from '@/components/useListState';
import { useFormat } from '@/i18n/format';
import { label } from '@/i18n/labels';
import { TabLink } from '@/records/TabLink';
import { useAccess } from '@/session/access';
import { ProjectStatus } from '../Suggested';
import { barOf, type Line, Remainder, useLegend } from './budget';
import { Totals } from './Totals';
import { usePortfolio } from './usePortfolio';

export default function PortfolioPage() {
  const { t } = useTranslation('projects');
  const format = useFormat();
  const access = useAccess();
  const { page, setPage } = useListState();
  const query = usePortfolio({ page });
  const legend = useLegend(true);
  const totals = query.data?.totals ?? [];
  const readsExpenses = access.canRead('projects', 'expenses');

  const columns: (Column<Schemas['ProjectOverview']> | false)[] = [
    {
      title: label('Project'),
      cell: ({ id, name, isHidden }) => (
        <Group gap="xs">
          <TabLink entity="projects" id={id} tab="spending" name={name} />
          {isHidden && <Badge color="yellow">{t('hidden')}</Badge>}
        </Group>
      ),
    },
    { title: label('Status'), cell: ({ status }) => status && <ProjectStatus value={status} /> },
    { title: label('Ends on'), cell: ({ endsOn }) => endsOn && format.date(endsOn) },
    access.canRead('projects', 'tasks') && {
      title: t('portfolio.openTasks'),
      cell: ({ openTasks, overdueTasks }) =>
        openTasks !== null && (
          <>
            {format.number(openTasks)}
            {!!overdueTasks && (
              <Text size="xs" c="var(--mantine-color-error)">
                {t('portfolio.overdue', { total: format.number(overdueTasks) })}
              </Text>
            )}
          </>
        ),
    },
    {
      title: t(readsExpenses ? 'portfolio.spending' : 'spending.budget'),
      isLong: true,
      cell: ({ spending }) => (
        <Stack gap="xs">
          {spending.map((line) => (
            <Progress key={line.currency} line={line} />
          ))}
        </Stack>
      ),
    },
  ];
  return (
    <>
      <PageHeader title={t('portfolio.title')} description={t('portfolio.lead')} />
      {totals.length > 0 && (
        <Card mb="md">
          <Totals totals={totals} />
        </Card>
      )}
      <Card>
        <PagedTable
          query={query}
          columns={columns}
          rowKey={({ id }) => id}
          empty={t('portfolio.none')}
          onPage={setPage}
        />
        {readsExpenses && totals.length > 0 && <BarLegend {...legend} />}
      </Card>
    </>
  );
}

function Progress({ line }: { line: Line }) {
  const { t } = useTranslation('projects');
  const { money } = useFormat();
  const { approved, budget, currency } = line;
  if (approved === null) return budget && t('portfolio.budgetOf', { amount: money(budget, currency) });
  return (
    <Box miw={{ md: 300 }}>
      <Group justify="space-between" align="baseline" gap={4} mb={4}>
        <Text size="sm" fw={600}>
          <Money amount={approved} currency={currency} />
        </Text>
        <Text size="xs" c="dimmed">
          <Remainder line={line} />
        </Text>
      </Group>
      {budget !== null && <Bar {...barOf(line)} />}
    </Box>
  );
}
