import { UnstyledButton } from '@mantine/core';
import { IconChevronDown, IconChevronUp } from '@tabler/icons-react';
import { type ReactNode, useEffect, useState } from 'react';
import classes from './Shell.module.css';

interface Props {
  heading: string;
  /** Rare work stays folded away until it is wanted. */
  isFolding: boolean;
  holdsCurrentPage: boolean;
  children: ReactNode;
}

export function NavSection({ heading, isFolding, holdsCurrentPage, children }: Props) {
  const [isOpen, setOpen] = useState(holdsCurrentPage);
  useEffect(() => {
    if (holdsCurrentPage) setOpen(true);
  }, [holdsCurrentPage]);
  const Chevron = isOpen ? IconChevronUp : IconChevronDown;
  return (
    <div>
      {isFolding ? (
        <UnstyledButton className={classes.heading} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {heading}
          <Chevron size={14} aria-hidden />
        </UnstyledButton>
      ) : (
        <div className={classes.heading}>{heading}</div>
      )}
      {(isOpen || !isFolding) && children}
    </div>
  );
}
