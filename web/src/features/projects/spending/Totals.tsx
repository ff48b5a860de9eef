import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { isAboveZero } from '@/components/decimal';
import { Figures } from '@/components/Figures';
import { Money } from '@/components/Money';
import { useAccess } from '@/session/access';

/** Shows no remainder: the budgets and the expenses that someone reads can be of different projects. */
export function Totals({ totals }: { totals: Schemas['PortfolioTotal'][] }) {
  const { t } = useTranslation('projects');
  const keys = useAccess().canRead('projects', 'expenses')
    ? (['budget', 'approved', 'pending'] as const)
    : (['budget'] as const);
  const items = keys.map((key) => {
    const filled = totals.filter((total) => isAboveZero(total[key]));
    return {
      label: t(`spending.${key}`),
      value: (filled.length > 0 ? filled : totals.slice(0, 1)).map((total) => (
        <div key={total.currency}>
          <Money amount={total[key]} currency={total.currency} />
        </div>
      )),
    };
  });
  return totals.length > 0 && <Figures items={items} />;
}
