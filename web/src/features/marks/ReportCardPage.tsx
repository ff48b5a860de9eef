import { useTranslation } from 'react-i18next';
import { useParams } from 'react-router';
import type { Schemas } from '@/api/types';
import { PrintSheet } from '@/components/PrintSheet';
import { Loaded } from '@/components/states';
import { useListState } from '@/components/useListState';
import { usePercent } from '@/components/usePercent';
import { useFormat } from '@/i18n/format';
import { tabPath } from '@/records/TabLink';
import { PeriodPicker, periodOf } from './PeriodPicker';
import { useReportCard } from './queries';
import { Score } from './Score';

export default function ReportCardPage() {
  const { t } = useTranslation(['marks', 'common']);
  const format = useFormat();
  const { studentId = '' } = useParams();
  const list = useListState();
  return (
    <Loaded query={useReportCard(studentId, periodOf(list))} isPage>
      {(card) => {
        const name = card.studentName ?? t('common:hiddenName');
        return (
          <PrintSheet
            title={t('reportCard')}
            subject={name}
            issuer={{ nameEn: card.schoolNameEn, nameAr: card.schoolNameAr, address: card.schoolAddress }}
            facts={[
              { label: t('student'), value: name },
              { label: t('year'), value: card.academicYear?.name },
              { label: t('term'), value: list.get('term') ?? t('allTerms') },
              { label: t('issuedOn'), value: format.date(card.issuedOn) },
            ]}
            back={{ to: tabPath('students', studentId, 'marks'), label: name }}
            printLabel={t('print')}
            controls={<PeriodPicker card={card} list={list} />}
          >
            {card.subjects.map((subject) => (
              <Subject key={subject.classId} subject={subject} />
            ))}
            <p>{card.subjects.length > 0 ? <small>{t('averageHint')}</small> : t('noMarks')}</p>
          </PrintSheet>
        );
      }}
    </Loaded>
  );
}

function Subject({ subject }: { subject: Schemas['ReportSubject'] }) {
  const { t } = useTranslation(['marks', 'common']);
  const format = useFormat();
  const percent = usePercent();
  const terms = subject.termAverages.length > 1 ? subject.termAverages : [];
  const averages = [
    ...terms.map(({ term, average }) => ({ label: t('averageOf', { term: term ?? t('noTerm') }), average })),
    { label: t('average'), average: subject.average },
  ];
  return (
    <section>
      <h2>
        <bdi>{[subject.subject, subject.className].filter(Boolean).join(' · ') || t('common:hiddenName')}</bdi>
      </h2>
      <table>
        <thead>
          <tr>
            <th style={{ width: '52%' }}>{t('assessment.label')}</th>
            <th>{t('date')}</th>
            <th data-end>{t('weight')}</th>
            <th data-end>{t('score')}</th>
          </tr>
        </thead>
        <tbody>
          {subject.marks.map((mark, place) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: a report's marks have no id, and hold no state.
            <tr key={place}>
              <td>
                <bdi>{mark.title}</bdi>
                {mark.comment && (
                  <div>
                    <i dir="auto">{mark.comment}</i>
                  </div>
                )}
              </td>
              <td>{format.date(mark.heldOn)}</td>
              <td data-end>{mark.score !== null && format.number(mark.weight)}</td>
              <td data-end>
                <Score {...mark} />
              </td>
            </tr>
          ))}
        </tbody>
        <tfoot>
          {averages.map(({ label, average }) => (
            <tr key={label}>
              <th scope="row" colSpan={3}>
                {label}
              </th>
              <td data-end>{percent(average)}</td>
            </tr>
          ))}
        </tfoot>
      </table>
    </section>
  );
}
