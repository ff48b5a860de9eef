import { Stack, Title } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { BarChart } from '@/components/BarChart';
import { Money } from '@/components/Money';
import { TabLink } from '@/records/TabLink';
import { barOf, Remainder } from './budget';

/** A chart of approved spending against budget for each currency. */
export function ProjectBars({ projects }: { projects: Schemas['ProjectOverview'][] }) {
  const { t } = useTranslation('projects');
  const lines = projects.flatMap((project) =>
    project.spending.flatMap(({ approved, ...line }) => (approved === null ? [] : { project, ...line, approved })),
  );
  const currencies = [...new Set(lines.map(({ currency }) => currency))];
  return (
    <Stack>
      {currencies.map((currency) => (
        <div key={currency}>
          {currencies.length > 1 && (
            <Title order={3} mb="xs">
              {t('spending.in', { currency })}
            </Title>
          )}
          <BarChart
            label={t('spending.in', { currency })}
            bars={lines
              .filter((line) => line.currency === currency)
              .map(({ project, ...line }) => ({
                ...barOf(line),
                key: project.id,
                label: <TabLink entity="projects" id={project.id} tab="spending" name={project.name} />,
                text: <Money amount={line.approved} currency={currency} />,
                note: line.left !== null && <Remainder line={line} />,
              }))}
          />
        </div>
      ))}
    </Stack>
  );
}
