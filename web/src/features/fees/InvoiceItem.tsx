import { Group, Table, Text, Title } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { isAboveZero } from '@/components/decimal';
import { Money } from '@/components/Money';
import { usePercent } from '@/components/usePercent';
import { useFormat } from '@/i18n/format';
import { usePage } from '@/records/queries';
import { statusBadge } from './columns';
import { numbered, ofInvoice } from './settlements';
import type { Settling } from './useSettling';

/** An invoice with its instalments. Without `button` it is only read. */
export function InvoiceItem({ invoice, button }: { invoice: Schemas['Invoice']; button?: Settling['button'] }) {
  const { t } = useTranslation('fees');
  const format = useFormat();
  const percent = usePercent();
  const { currency, discountPercent } = invoice;
  const query = usePage<Schemas['Instalment']>(['students', invoice.studentId, 'instalments'], {
    'filter[invoiceId]': invoice.id,
    limit: 60,
  });
  const dues = query.data?.data ?? [];
  const money = (amount: string) => format.money(amount, currency);
  const facts = [
    numbered('invoice', invoice.number),
    format.date(invoice.issuedOn),
    `${t('total')} ${money(invoice.total)}`,
    discountPercent > 0 && t('discounted', { percent: percent(discountPercent), amount: money(invoice.amount) }),
    isAboveZero(invoice.credited) && `${t('totals.credited')} ${money(invoice.credited)}`,
    `${t('totals.balance')} ${money(invoice.balance)}`,
  ];
  return (
    <li aria-busy={query.isPending}>
      <Group justify="space-between" gap="xs" mb="xs">
        <div>
          <Group gap="xs">
            <Title order={3}>
              <bdi>{invoice.description}</bdi>
            </Title>
            {statusBadge(invoice)}
          </Group>
          <Text size="sm" c="dimmed">
            {facts.filter(Boolean).join(' · ')}
          </Text>
        </div>
        {button && isAboveZero(invoice.balance) && (
          <Group gap="xs">
            {button(
              ofInvoice('payment', invoice, dues.find((due) => isAboveZero(due.outstanding))?.outstanding),
              'filled',
            )}
            {button(ofInvoice('creditNote', invoice))}
          </Group>
        )}
      </Group>
      <Table horizontalSpacing={0} verticalSpacing={4} withRowBorders={false} maw="32rem" layout="fixed">
        <Table.Thead>
          <Table.Tr>
            <Table.Th>{t('dueOn')}</Table.Th>
            <Table.Th ta="end">{t('amount')}</Table.Th>
            <Table.Th ta="end">{t('outstanding')}</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {dues.map((due) => (
            <Table.Tr key={due.id}>
              <Table.Td>{format.date(due.dueOn)}</Table.Td>
              <Table.Td ta="end">
                <Money amount={due.amount} currency={currency} />
              </Table.Td>
              <Table.Td ta="end">
                {isAboveZero(due.outstanding) ? (
                  <Money amount={due.outstanding} currency={currency} isAlarming={due.dueOn < format.today()} />
                ) : (
                  t('settled')
                )}
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </li>
  );
}
