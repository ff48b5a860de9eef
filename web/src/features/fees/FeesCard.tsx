import { Anchor, Text, Title } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Schemas } from '@/api/types';
import { Money } from '@/components/Money';
import { Row, Rows } from '@/components/Rows';
import { SectionCard } from '@/components/SectionCard';
import { useFormat } from '@/i18n/format';
import { usePage } from '@/records/queries';
import { TabLink } from '@/records/TabLink';
import { Totals } from './Totals';

export default function FeesCard() {
  const { t } = useTranslation('fees');
  const format = useFormat();
  const overdue = usePage<Schemas['Instalment']>(['fees', 'overdue'], { limit: 5 }).data;
  return (
    <SectionCard
      title={t('title')}
      actions={
        <Anchor component={Link} to="/fees" size="sm">
          {t('open')}
        </Anchor>
      }
    >
      <Totals shown={['paid', 'balance', 'overdue']} />
      {overdue && overdue.meta.total > 0 && (
        <>
          <Title order={3} mt="lg">
            {t('overdueCount', { total: format.number(overdue.meta.total) })}
          </Title>
          <Rows>
            {overdue.data.map((due) => (
              <Row
                key={due.id}
                actions={
                  <Text size="sm" fw={600}>
                    <Money amount={due.outstanding} currency={due.currency} />
                  </Text>
                }
              >
                <TabLink entity="students" id={due.studentId} tab="fees" name={due.studentName} />
                <Text size="xs" c="dimmed">
                  <bdi>{due.description}</bdi> · {t('dueOnDate', { date: format.date(due.dueOn) })}
                </Text>
              </Row>
            ))}
          </Rows>
        </>
      )}
    </SectionCard>
  );
}
