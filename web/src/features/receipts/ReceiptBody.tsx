import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { Money } from '@/components/Money';
import { useFormat } from '@/i18n/format';
import classes from './receipt.module.css';

interface Props {
  receipt: Schemas['Receipt'];
  /** The server knows of this printing. One from the browser's own menu must not pass for the original. */
  isGranted: boolean;
}

export function ReceiptBody({ receipt, isGranted }: Props) {
  const { t } = useTranslation('receipts');
  const { date } = useFormat();
  const { content, status, isCopy, isOutdated, replacedByNumber } = receipt;
  const hasFunds = content.gifts.some(({ fund }) => fund);
  return (
    <>
      {status !== 'valid' && (
        <p className={classes.mark} data-void>
          {t(`mark.${status}`)} <bdi dir="ltr">{replacedByNumber}</bdi>
        </p>
      )}
      {isOutdated && (
        <p className={classes.mark} data-void>
          {t('mark.outdated')}
        </p>
      )}
      {(isCopy || !isGranted) && (
        <p className={classes.mark} data-print-only={!isCopy || undefined}>
          {t('mark.copy')}
        </p>
      )}
      <h2>{t('from')}</h2>
      <div className={classes.donor}>
        <bdi>{content.donorName ?? t('unnamed')}</bdi>
      </div>
      <bdi className={classes.lines}>{content.donorAddress}</bdi>
      <h2>{t('given')}</h2>
      <table>
        <thead>
          <tr>
            <th>{t('receivedOn')}</th>
            <th>{t('receipt')}</th>
            {hasFunds && <th>{t('restrictedTo')}</th>}
            <th data-end>{t('amount')}</th>
          </tr>
        </thead>
        <tbody>
          {content.gifts.map((gift) => (
            <tr key={gift.receiptNumber}>
              <td>{date(gift.receivedOn)}</td>
              <td>
                <bdi dir="ltr">{gift.receiptNumber}</bdi>
              </td>
              {hasFunds && (
                <td className={classes.fund}>
                  <bdi>{gift.fund}</bdi>
                </td>
              )}
              <td data-end>
                <Money amount={gift.amount} currency={gift.currency} />
              </td>
            </tr>
          ))}
        </tbody>
        <tfoot>
          {content.totals.map((total) => (
            <tr key={total.currency}>
              <th colSpan={hasFunds ? 3 : 2} scope="row">
                {t('total', { currency: total.currency })}
              </th>
              <td data-end>
                <Money {...total} />
              </td>
            </tr>
          ))}
        </tfoot>
      </table>
      {!receipt.donationId && <p>{t('annual.note')}</p>}
      <p className={classes.lines}>
        <bdi>{content.statement}</bdi>
      </p>
    </>
  );
}
