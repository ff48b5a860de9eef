import type { ComponentProps } from 'react';
import classes from './Rows.module.css';

/** A list with a rule between its items, which wraps on a phone where a table would scroll. */
export function Rows(props: ComponentProps<'ul'>) {
  return <ul className={classes.rows} {...props} />;
}
