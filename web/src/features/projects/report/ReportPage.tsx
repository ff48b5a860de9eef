import { Box, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useParams } from 'react-router';
import type { Schemas } from '@/api/types';
import { Money } from '@/components/Money';
import { PrintSheet } from '@/components/PrintSheet';
import { Loaded } from '@/components/states';
import { useListState } from '@/components/useListState';
import { fieldErrors } from '@/i18n/errors';
import { useFormat } from '@/i18n/format';
import { label, option } from '@/i18n/labels';
import { tabPath } from '@/records/TabLink';
import { useAccess } from '@/session/access';
import { Category, ProjectStatus } from '../Suggested';
import { BudgetFigures } from '../spending/budget';
import { PeriodInputs } from './PeriodInputs';
import { useReport } from './useReport';

/** The report in any script and either language. A generated PDF links here. */
export default function ReportPage() {
  const { id = '' } = useParams();
  const { get, set } = useListState();
  const period = { from: get('from'), to: get('to') };
  const query = useReport(id, period);
  // While the days are refused, the last report stays, so that they can be corrected above it.
  const [last, setLast] = useState(query.data);
  if (query.data && query.data !== last) setLast(query.data);
  const areDaysRefused = Object.keys(fieldErrors(query.error)).length > 0;
  const report = query.data ?? (areDaysRefused || query.isPending ? last : undefined);
  if (!report)
    return (
      <Loaded query={query} isPage>
        {() => null}
      </Loaded>
    );
  return (
    <Report id={id} report={report} controls={<PeriodInputs period={period} error={query.error} onChange={set} />} />
  );
}

function Report({ id, report, controls }: { id: string; report: Schemas['ProjectReport']; controls: ReactNode }) {
  const { t } = useTranslation('projects');
  const format = useFormat();
  const day = (date: string | null) => date && <span style={{ whiteSpace: 'nowrap' }}>{format.date(date)}</span>;
  return (
    <PrintSheet
      title={t('report.title')}
      subject={report.name}
      issuer={useAccess().profile.tenant}
      back={{ to: tabPath('projects', id, 'documents'), label: report.name }}
      printLabel={t('report.print')}
      controls={controls}
      facts={[
        { label: label('Project'), value: report.name },
        { label: label('Status'), value: report.status && <ProjectStatus value={report.status} /> },
        { label: label('Starts on'), value: day(report.startsOn) },
        { label: label('Ends on'), value: day(report.endsOn) },
        { label: t('report.date'), value: day(report.date) },
        { label: t('report.from'), value: day(report.from) },
        { label: t('report.to'), value: day(report.to) },
      ]}
    >
      <Text inherit mt="sm" style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
        <bdi>{report.description}</bdi>
      </Text>
      {report.from && <small>{t('report.leftAtEnd')}</small>}
      {report.spending.map(({ categories, ...line }) => (
        <section key={line.currency}>
          <h2>{t('spending.in', { currency: line.currency })}</h2>
          <Box my="xs">
            <BudgetFigures line={line} />
          </Box>
          <Lines
            rows={categories}
            columns={[
              [label('Category'), ({ category }) => <Category value={category} />],
              [t('spending.approved'), ({ approved }) => <Money amount={approved} currency={line.currency} />, true],
              [t('spending.pending'), ({ pending }) => <Money amount={pending} currency={line.currency} />, true],
            ]}
          />
        </section>
      ))}
      <h2>{t('report.approvedExpenses')}</h2>
      <Lines
        rows={report.approvedExpenses}
        columns={[
          [label('Spent on'), ({ spentOn }) => day(spentOn)],
          [label('Description'), ({ description }) => <bdi style={{ overflowWrap: 'anywhere' }}>{description}</bdi>],
          [label('Category'), ({ category }) => category && <Category value={category} />],
          [label('Amount'), ({ amount, currency }) => <Money amount={amount} currency={currency} />, true],
        ]}
      />
      <h2>{label('Tasks')}</h2>
      <Lines
        rows={report.taskList}
        columns={[
          [label('Title'), ({ title }) => <bdi style={{ overflowWrap: 'anywhere' }}>{title}</bdi>],
          [label('Status'), ({ status }) => option(status)],
          [label('Due on'), ({ dueOn }) => day(dueOn)],
        ]}
      />
    </PrintSheet>
  );
}

type Column<Row> = [title: string, cell: (row: Row) => ReactNode, isNumber?: true];

function Lines<Row>({ rows, columns }: { rows: Row[]; columns: Column<Row>[] }) {
  const { t } = useTranslation('projects');
  if (rows.length === 0) return <small>{t('report.none')}</small>;
  return (
    <table>
      <thead>
        <tr>
          {columns.map(([title, , isNumber]) => (
            <th key={title} data-end={isNumber}>
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a report's lines have no ids, and never move.
          <tr key={index}>
            {columns.map(([title, cell, isNumber]) => (
              <td key={title} data-end={isNumber}>
                {cell(row)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
