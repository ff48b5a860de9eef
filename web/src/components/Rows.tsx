import { Box, Group } from '@mantine/core';
import type { ComponentProps, ReactNode } from 'react';
import classes from './Rows.module.css';

/** A list with a rule between its items, which wraps on a phone where a table would scroll. */
export function Rows(props: ComponentProps<'ul'>) {
  return <ul className={classes.rows} {...props} />;
}

interface RowProps {
  children: ReactNode;
  actions?: ReactNode;
  /** On a phone, its actions go under it. */
  isWide?: boolean;
}

/** An item with its actions at the end. Any other `li` will do too. */
export function Row({ children, actions, isWide }: RowProps) {
  return (
    <li className={classes.row}>
      <Box flex={isWide ? '1 1 18rem' : '1 1 9rem'} miw={0} fz="sm">
        {children}
      </Box>
      {actions && <Group gap={4}>{actions}</Group>}
    </li>
  );
}
