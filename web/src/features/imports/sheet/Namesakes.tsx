import { Anchor, Button, Card, Group, NativeSelect, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { SectionCard } from '@/components/SectionCard';
import { useFormat } from '@/i18n/format';
import { recordPath } from '@/records/paths';
import { LongTable } from '../LongTable';
import { type Namesake, type Verdicts, verdictsFor } from './verdicts';

interface Props {
  entity: string;
  namesakes: Namesake[];
  verdicts: Verdicts;
  onAnswer: (verdicts: Verdicts) => void;
}

/** Asks of each row whether it is its namesake. No answer is chosen beforehand: either mistake is hard to undo. */
export function NamesakeQuestions({ entity, namesakes, verdicts, onAnswer }: Props) {
  const { t } = useTranslation('imports');
  const { number } = useFormat();
  const [chosen, setChosen] = useState(verdicts);
  const verdictOf = (namesake: Namesake) =>
    verdictsFor(namesake).find((verdict) => verdict === chosen.get(namesake.row)) ?? '';
  function chooseForAll(verdict: string) {
    const fitting = namesakes.filter((namesake) => verdictsFor(namesake).includes(verdict));
    setChosen(new Map([...chosen, ...fitting.map(({ row }) => [row, verdict] as const)]));
  }
  const labelOf = (verdict: string, index: number) =>
    verdict === 'same' || verdict === 'different'
      ? t(`namesakes.${verdict}`)
      : t('namesakes.sameAs', { number: number(index + 1) });
  const links = ({ ids }: Namesake) => (
    <Stack gap={0}>
      {ids.map((id, index) => (
        <Anchor key={id} component={Link} to={recordPath(entity, id)} target="_blank" inherit>
          {ids.length > 1 ? t('namesakes.openOne', { number: number(index + 1) }) : t('namesakes.open')}
        </Anchor>
      ))}
    </Stack>
  );
  const select = (namesake: Namesake) => (
    <NativeSelect
      aria-label={t('namesakes.answerOf', { row: namesake.row })}
      data={[
        { value: '', label: t('ask.choose') },
        ...verdictsFor(namesake).map((value, index) => ({ value, label: labelOf(value, index) })),
      ]}
      value={verdictOf(namesake)}
      onChange={(event) => setChosen(new Map(chosen).set(namesake.row, event.currentTarget.value))}
    />
  );
  return (
    <SectionCard title={t('namesakes.title')} description={t('namesakes.lead')}>
      <Stack gap="sm">
        {namesakes.length > 1 && (
          <Group gap="xs">
            <Button variant="outline" onClick={() => chooseForAll('same')}>
              {t('namesakes.allSame')}
            </Button>
            <Button variant="outline" onClick={() => chooseForAll('different')}>
              {t('namesakes.allDifferent')}
            </Button>
          </Group>
        )}
        <LongTable
          rows={namesakes}
          columns={[
            { title: t('notes.place'), cell: ({ row }) => t('rowNumber', { row }) },
            { title: t('rows.name'), cell: ({ name }) => <bdi>{name}</bdi> },
            { title: t('namesakes.record'), cell: links },
            { title: t('namesakes.answer'), isLong: true, cell: select },
          ]}
        />
        <Button me="auto" disabled={!namesakes.every(verdictOf)} onClick={() => onAnswer(chosen)}>
          {t('continue')}
        </Button>
      </Stack>
    </SectionCard>
  );
}

export function NamesakeAnswers({ namesakes, onChange }: { namesakes: Namesake[]; onChange: () => void }) {
  const { t } = useTranslation('imports');
  const { number } = useFormat();
  const count = (wanted: string) => number(namesakes.filter(({ answer }) => answer === wanted).length);
  return (
    <Card>
      <Group justify="space-between" gap="xs">
        <Text size="sm">{t('namesakes.answered', { same: count('same'), different: count('different') })}</Text>
        <Button variant="subtle" size="compact-sm" onClick={onChange}>
          {t('namesakes.change')}
        </Button>
      </Group>
    </Card>
  );
}
