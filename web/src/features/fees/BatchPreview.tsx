import { Alert, Badge, Box, Stack, Table, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import type { Schemas } from '@/api/types';
import { DialogButtons, OpenDialog } from '@/components/Dialog';
import { Figures } from '@/components/Figures';
import { Money } from '@/components/Money';
import { useBooking } from '@/components/useBooking';
import { usePercent } from '@/components/usePercent';
import { toldApart } from '@/features/students/toldApart';
import { useFormat } from '@/i18n/format';
import { option } from '@/i18n/labels';
import { isolated } from '@/i18n/text';
import { useRecordName } from '@/records/nameQueries';
import { BookingError } from './BookingError';

interface Props {
  order: Schemas['BatchOrderInput'];
  preview: Schemas['BatchPreview'];
  onClose: () => void;
}

/** Issues exactly the order that was previewed. */
export function BatchPreview({ order, preview, onClose }: Props) {
  const { t } = useTranslation(['fees', 'common']);
  const { number } = useFormat();
  const percent = usePercent();
  const navigate = useNavigate();
  const book = useBooking(['fees', 'batches'], t('batch.done'), () =>
    navigate('/fees?tab=invoices', { state: { isSettled: true } }),
  );
  const { count, currency, students, total, academicYearId, leftOut } = preview;
  const year = useRecordName('academic_years', academicYearId);
  return (
    <OpenDialog title={t('batch.previewOf', { description: order.description })} size="lg" onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (!book.isPending) book.mutate({ ...order, academicYearId: academicYearId ?? undefined });
        }}
      >
        <Stack>
          <Figures
            items={[
              { label: t('tabs.invoices'), value: number(count) },
              { label: t('batch.skipped'), value: number(students.length - count) },
              { label: t('total'), value: <Money amount={total} currency={currency} /> },
            ]}
          />
          {year && (
            <Text size="sm" fw={600}>
              {t('batch.ofYear', { year: isolated(year) })}
            </Text>
          )}
          {leftOut > 0 && (
            <Alert color="yellow" role="note">
              {t('batch.leftOut', { total: number(leftOut) })}
            </Alert>
          )}
          <Box component="section" aria-label={t('batch.who')} tabIndex={0} mah="40dvh" style={{ overflow: 'auto' }}>
            <Table stickyHeader horizontalSpacing={4} verticalSpacing={6}>
              <Table.Thead>
                <Table.Tr>
                  <Table.Th>{t('student')}</Table.Th>
                  <Table.Th ta="end">{t('discount')}</Table.Th>
                  <Table.Th ta="end">{t('total')}</Table.Th>
                </Table.Tr>
              </Table.Thead>
              <Table.Tbody>
                {toldApart(students).map((line) => (
                  <Table.Tr key={line.studentId}>
                    <Table.Td>
                      <bdi>{line.studentName ?? t('common:hiddenName')}</bdi>
                      <Standing line={line} />
                    </Table.Td>
                    <Table.Td ta="end">{percent(line.discountPercent || null)}</Table.Td>
                    <Table.Td ta="end">
                      {line.isSkipped ? (
                        <Badge color="yellow">{t('batch.hasIt')}</Badge>
                      ) : (
                        <Money amount={line.total} currency={currency} />
                      )}
                    </Table.Td>
                  </Table.Tr>
                ))}
              </Table.Tbody>
            </Table>
          </Box>
          <Text size="sm" c="dimmed">
            {t(count > 0 ? 'batch.final' : 'batch.nothing')}
          </Text>
          <BookingError error={book.error} fields={[]} />
          <DialogButtons
            submitLabel={t('batch.issue')}
            isPending={book.isPending}
            isDisabled={count === 0}
            onClose={onClose}
          />
        </Stack>
      </form>
    </OpenDialog>
  );
}

/** Empty for those who do not read enrolment. */
function Standing({ line }: { line: Schemas['BatchLine'] }) {
  const { t } = useTranslation('enrolment');
  const format = useFormat();
  const { gradeName, classNames, status, exitDate } = line;
  if (!status) return null;
  const isEnrolled = status === 'enrolled';
  const leaves = !isEnrolled && exitDate && exitDate > format.today() && t('leavesOn', { date: format.date(exitDate) });
  return (
    <Text size="xs" c="dimmed">
      {[gradeName, ...classNames].map((name) => name && `${isolated(name)} · `)}
      <Text span inherit fw={isEnrolled ? undefined : 700} c={isEnrolled ? undefined : 'orange.9'}>
        {[option(status), leaves].filter(Boolean).join(' · ')}
      </Text>
    </Text>
  );
}
