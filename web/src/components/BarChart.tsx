import { Box, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Bar, type BarLengths, barColours, reachOf } from './Bar';
import classes from './BarChart.module.css';

export interface ChartBar extends BarLengths {
  key: string;
  label: ReactNode;
  /** The exact amount, as it is read. */
  text: ReactNode;
  /** Under the bar. It should say in words what `extra`, `target` and `isAlarming` show. */
  note?: ReactNode;
}

interface Props {
  /** Names the chart to screen readers. */
  label: string;
  /** All share one scale, so draw one chart for each currency. */
  bars: ChartBar[];
  legend?: Partial<Record<'value' | 'extra' | 'target', string>>;
}

/** Horizontal bars, each under its name and amount, so it reads as a list. Import it from lazy pages only. */
export function BarChart({ label, bars, legend }: Props) {
  const scale = Math.max(0, ...bars.map(reachOf));
  return (
    <div>
      <ul className={classes.bars} aria-label={label}>
        {bars.map(({ key, label, text, note, ...lengths }) => (
          <li key={key}>
            <Group justify="space-between" align="baseline" wrap="nowrap" gap="xs" mb={4} fz="sm">
              <Box miw={0} style={{ overflowWrap: 'anywhere' }}>
                {label}
              </Box>
              <Box fw={600} flex="none">
                {text}
              </Box>
            </Group>
            <Bar {...lengths} scale={scale} />
            {note && (
              <Text component="div" size="xs" c="dimmed" mt={4}>
                {note}
              </Text>
            )}
          </li>
        ))}
      </ul>
      {legend && <BarLegend {...legend} />}
    </div>
  );
}

export function BarLegend(names: NonNullable<Props['legend']>) {
  return (
    <Group gap="md" mt="sm" fz="xs" c="dimmed" style={{ rowGap: 2 }} aria-hidden>
      {(['value', 'extra', 'target'] as const)
        .filter((part) => names[part])
        .map((part) => (
          <Group key={part} gap={6} wrap="nowrap">
            <Box className={classes.swatch} bg={barColours[part]} w={part === 'target' ? 2 : undefined} />
            {names[part]}
          </Group>
        ))}
    </Group>
  );
}
