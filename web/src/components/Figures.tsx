import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import classes from './Figures.module.css';

/** A few numbers side by side, each under its name. */
export function Figures({ items }: { items: { label: string; value: ReactNode }[] }) {
  return (
    <dl className={classes.figures}>
      {items.map(({ label, value }) => (
        <div key={label}>
          <Text component="dt" size="xs" c="dimmed">
            {label}
          </Text>
          <Text component="dd" fz="xl" fw={650}>
            {value}
          </Text>
        </div>
      ))}
    </dl>
  );
}
