import { type CSSProperties, type ReactNode, useLayoutEffect, useRef } from 'react';
import classes from './Masonry.module.css';

const rowHeight = 2;
const gap = 16;

function spanItsHeight(card: Element) {
  if (!(card instanceof HTMLElement)) return;
  card.style.gridRowEnd = `span ${Math.ceil((card.offsetHeight + gap) / rowHeight)}`;
}

/** Puts each card under the shorter column, so that none stays empty whatever the cards' heights. */
export function Masonry({ children }: { children: ReactNode }) {
  const grid = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const { current } = grid;
    if (!current) return;
    const resized = new ResizeObserver((entries) => {
      for (const { target } of entries) spanItsHeight(target);
    });
    const watchCards = () => {
      resized.disconnect();
      for (const card of current.children) resized.observe(card);
    };
    // Cards come and go by themselves, as their data arrives.
    const changed = new MutationObserver(watchCards);
    changed.observe(current, { childList: true });
    watchCards();
    return () => {
      changed.disconnect();
      resized.disconnect();
    };
  }, []);
  return (
    <div ref={grid} className={classes.cards} style={{ '--row-height': `${rowHeight}px` } as CSSProperties}>
      {children}
    </div>
  );
}
