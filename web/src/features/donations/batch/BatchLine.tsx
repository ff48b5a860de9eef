import { Input, Text, TextInput } from '@mantine/core';
import { IconAdjustmentsHorizontal, IconArrowBackUp, IconTrash } from '@tabler/icons-react';
import { type KeyboardEvent, memo, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { IconButton } from '@/components/IconButton';
import { MoneyInput } from '@/components/MoneyInput';
import { useAccess } from '@/session/access';
import classes from './batch.module.css';
import { DonorInput } from './DonorInput';
import type { Errors, Line, Terms } from './draft';
import { TermsFields } from './TermsFields';

interface Props {
  line: Line;
  number: number;
  currency: string;
  terms: Terms;
  errors?: Errors;
  onChange: (id: number, changes?: Partial<Line>) => void;
  onNext: (id: number) => void;
}

/** Memoised, so that typing stays quick in a long batch. */
export const BatchLine = memo(function BatchLine({
  line,
  number,
  currency,
  terms,
  errors = {},
  onChange,
  onNext,
}: Props) {
  const { t } = useTranslation('donations');
  const access = useAccess();
  const amount = useRef<HTMLDivElement>(null);
  const change = (changes?: Partial<Line>) => onChange(line.id, changes);
  const named = (field: string) => t('batch.onLine', { field, number });
  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    // Or the same press would also click the button that gets the focus.
    event.preventDefault();
    onNext(line.id);
  }
  return (
    <li className={classes.line} data-line={line.id}>
      <Text size="sm" c="dimmed" className={classes.number} aria-hidden>
        {number}
      </Text>
      <div className={classes.donor}>
        {access.canWrite('donations', 'donor') && (
          <DonorInput
            label={named(t('donor'))}
            line={line}
            error={errors.donorId}
            onChange={change}
            onEnter={() => amount.current?.querySelector('input')?.focus()}
          />
        )}
      </div>
      <div ref={amount} className={classes.amount}>
        <MoneyInput
          aria-label={named(t('amount'))}
          placeholder={t('amount')}
          currency={currency}
          value={line.amount}
          error={errors.amount}
          onChange={(typed) => typed !== line.amount && change({ amount: typed })}
          onKeyDown={onKeyDown}
        />
      </div>
      <div className={classes.reference}>
        {access.canWrite('donations', 'payment') && (
          <TextInput
            aria-label={named(t('reference'))}
            placeholder={t('reference')}
            autoComplete="off"
            value={line.reference}
            error={errors.reference}
            onChange={({ currentTarget }) => change({ reference: currentTarget.value })}
            onKeyDown={onKeyDown}
          />
        )}
      </div>
      <div className={classes.actions}>
        <IconButton
          icon={line.own ? IconArrowBackUp : IconAdjustmentsHorizontal}
          label={named(t(line.own ? 'batch.sharedTerms' : 'batch.ownTerms'))}
          onClick={() => change({ own: line.own ? null : {} })}
        />
        <IconButton icon={IconTrash} label={t('batch.remove', { number })} onClick={() => change()} />
      </div>
      {line.own && (
        <div className={classes.below}>
          <TermsFields
            terms={{ ...terms, ...line.own }}
            errors={errors}
            onChange={(changes) => change({ own: { ...line.own, ...changes } })}
          />
        </div>
      )}
      {errors.line && (
        <Input.Error className={classes.below} role="alert" tabIndex={-1}>
          {errors.line}
        </Input.Error>
      )}
    </li>
  );
});
