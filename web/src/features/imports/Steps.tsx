import { useEffect, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import classes from './imports.module.css';

export type Step = 'file' | 'columns' | 'check' | 'done';

/** Shows where the user is, and takes the focus there, since the button that they pressed is gone. */
export function Steps({ steps, current }: { steps: Step[]; current: Step }) {
  const { t } = useTranslation('imports');
  const list = useRef<HTMLOListElement>(null);
  const shown = useRef(current);
  useEffect(() => {
    if (shown.current !== current) {
      list.current?.focus({ preventScroll: true });
      window.scrollTo(0, 0);
    }
    shown.current = current;
  }, [current]);
  return (
    <ol ref={list} tabIndex={-1} className={classes.steps} style={{ outline: 'none' }} aria-label={t('steps.label')}>
      {steps.map((step, index) => (
        <li
          key={step}
          aria-current={step === current ? 'step' : undefined}
          data-reached={index <= steps.indexOf(current) || undefined}
        >
          {t(`steps.${step}`)}
        </li>
      ))}
    </ol>
  );
}
