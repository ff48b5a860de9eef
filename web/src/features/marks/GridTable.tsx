import { Text } from '@mantine/core';
import type { Dispatch, SetStateAction } from 'react';
import { useTranslation } from 'react-i18next';
import { usePercent } from '@/components/usePercent';
import { TabLink } from '@/records/TabLink';
import { AssessmentHead } from './AssessmentHead';
import { GridCell } from './GridCell';
import classes from './grid.module.css';
import { type Assessment, cellKey, type Edits, type Grid, type Part, storedIn, withText } from './gridDraft';

interface Props {
  grid: Grid;
  assessments: Assessment[];
  terms: string[];
  showsComments: boolean;
  edits: Edits;
  /** By cell. */
  problems: Record<string, string>;
  isLocked: boolean;
  onEdit: Dispatch<SetStateAction<Edits>>;
}

export function GridTable({ grid, assessments, terms, showsComments, edits, problems, isLocked, onEdit }: Props) {
  const { t } = useTranslation(['marks', 'common']);
  const percent = usePercent();
  const partsOf = ({ maxScore }: Assessment): Part[] =>
    maxScore === null ? ['comment'] : showsComments ? ['score', 'comment'] : ['score'];
  const showsOverall = terms.length !== 1 || grid.assessments.some(({ term }) => term !== terms[0]);
  return (
    <div className={classes.scroller}>
      <table className={classes.grid}>
        <thead>
          <tr>
            <th scope="col">{t('student')}</th>
            {assessments.map((assessment) => (
              <th key={assessment.id} scope="col" data-draft={!assessment.isPublished || undefined}>
                <AssessmentHead
                  assessment={assessment}
                  canManage={grid.canManage}
                  hasMarks={grid.rows.some((row) => storedIn(row, assessment.id))}
                  hasEdits={grid.rows.some((row) => edits[cellKey(row.studentId, assessment.id)])}
                />
              </th>
            ))}
            {[...terms, ...(showsOverall ? [t('allTerms')] : [])].map((term) => (
              <th key={term} scope="col" className={classes.average}>
                {t('average')}
                <Text size="xs" c="dimmed">
                  <bdi>{term}</bdi>
                </Text>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {grid.rows.map((row) => (
            <tr key={row.studentId}>
              <th scope="row">
                <TabLink entity="students" id={row.studentId} tab="marks" name={row.studentName} />
              </th>
              {assessments.map((assessment) => {
                const [key, stored] = [cellKey(row.studentId, assessment.id), storedIn(row, assessment.id)];
                return (
                  <GridCell
                    key={key}
                    name={`${row.studentName ?? t('common:hiddenName')}, ${assessment.title}`}
                    assessment={assessment}
                    parts={partsOf(assessment)}
                    stored={stored}
                    edit={edits[key]}
                    problem={problems[key]}
                    canWrite={row.canWrite}
                    isLocked={isLocked}
                    onType={(part, text) => onEdit((typed) => withText(typed, key, stored, part, text))}
                    onUndo={() => onEdit(({ [key]: _, ...others }) => others)}
                  />
                );
              })}
              {terms.map((term) => (
                <td key={term} className={classes.average}>
                  {percent(row.termAverages.find((one) => one.term === term)?.average)}
                </td>
              ))}
              {showsOverall && <td className={classes.average}>{percent(row.average)}</td>}
            </tr>
          ))}
        </tbody>
      </table>
      {grid.rows.length === 0 && (
        <Text size="sm" c="dimmed" p="md">
          {t('grid.noStudents')}
        </Text>
      )}
    </div>
  );
}
