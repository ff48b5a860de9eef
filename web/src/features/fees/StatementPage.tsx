import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { useParams } from 'react-router';
import { api, unwrap } from '@/api/client';
import type { Schemas } from '@/api/types';
import { DayInput } from '@/components/DayInput';
import { isAboveZero } from '@/components/decimal';
import { Money } from '@/components/Money';
import { PrintSheet } from '@/components/PrintSheet';
import { Loaded } from '@/components/states';
import { useListState } from '@/components/useListState';
import { useFormat } from '@/i18n/format';
import { tabPath } from '@/records/TabLink';
import { numbered } from './settlements';

export default function StatementPage() {
  const { t } = useTranslation(['fees', 'common']);
  const format = useFormat();
  const { studentId: id = '' } = useParams();
  const list = useListState();
  const [from, typedTo] = [list.get('from'), list.get('to')];
  const isBackwards = from !== undefined && typedTo !== undefined && typedTo < from;
  const to = isBackwards ? undefined : typedTo;
  const query = useQuery({
    queryKey: ['records', 'statement', id, from, to],
    queryFn: () =>
      unwrap(api.GET('/api/v1/students/{id}/statement', { params: { path: { id }, query: { from, to } } })),
    placeholderData: keepPreviousData,
  });
  return (
    <Loaded query={query} isPage>
      {(statement) => {
        const name = statement.studentName ?? t('common:hiddenName');
        return (
          <PrintSheet
            title={t('statement.title')}
            subject={name}
            issuer={{
              nameEn: statement.schoolNameEn,
              nameAr: statement.schoolNameAr,
              address: statement.schoolAddress,
            }}
            facts={[
              { label: t('student'), value: name },
              { label: t('statement.billedTo'), value: statement.billingName },
              { label: t('statement.from'), value: from && format.date(from) },
              { label: t('statement.to'), value: to && format.date(to) },
              { label: t('issuedOn'), value: format.date(statement.issuedOn) },
            ]}
            back={{ to: tabPath('students', id, 'fees'), label: name }}
            printLabel={t('statement.print')}
            controls={
              <>
                <DayInput label={t('statement.from')} value={from ?? ''} onChange={(day) => list.set({ from: day })} />
                <DayInput
                  label={t('statement.to')}
                  value={typedTo ?? ''}
                  error={isBackwards && t('common:problems.beforeStart')}
                  onChange={(day) => list.set({ to: day })}
                />
              </>
            }
          >
            {statement.accounts.map((account) => (
              <Account key={account.currency} account={account} hasOpening={from !== undefined} />
            ))}
            {statement.accounts.length === 0 && <p>{t('empty.invoices')}</p>}
          </PrintSheet>
        );
      }}
    </Loaded>
  );
}

function Account({ account, hasOpening }: { account: Schemas['FeeAccount']; hasOpening: boolean }) {
  const { t } = useTranslation('fees');
  const format = useFormat();
  const { currency } = account;
  const sum = (label: string, amount: string, isAlarming = false) => (
    <tr>
      <th scope="row" colSpan={3}>
        {label}
      </th>
      <td data-end>
        <Money amount={amount} currency={currency} isAlarming={isAlarming} />
      </td>
    </tr>
  );
  return (
    <section>
      <h2>{t('statement.account', { currency })}</h2>
      <table>
        <thead>
          <tr>
            <th>{t('date')}</th>
            <th>{t('description')}</th>
            <th data-end>{t('amount')}</th>
            <th data-end>{t('totals.balance')}</th>
          </tr>
        </thead>
        <tbody>
          {hasOpening && sum(t('statement.opening'), account.opening)}
          {account.lines.map((line) => (
            <tr key={line.id}>
              <td>{format.date(line.date)}</td>
              <td>
                {numbered(line.kind, line.number)}
                {line.description && ' · '}
                <bdi>{line.description}</bdi>
              </td>
              <td data-end>
                <Money amount={line.amount} currency={currency} />
              </td>
              <td data-end>
                <Money amount={line.balance} currency={currency} />
              </td>
            </tr>
          ))}
        </tbody>
        <tfoot>
          {sum(t('statement.closing'), account.closing)}
          {isAboveZero(account.overdue) && sum(t('statement.overdue'), account.overdue, true)}
        </tfoot>
      </table>
    </section>
  );
}
