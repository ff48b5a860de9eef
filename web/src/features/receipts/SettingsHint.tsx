import { Alert, Anchor } from '@mantine/core';
import { IconInfoCircle } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useTenant } from '@/features/oversight/settings/tenant';
import { useFormat } from '@/i18n/format';
import { useAccess } from '@/session/access';

const printed = ['address', 'registrationNumber', 'receiptStatement'] as const;

/** Tells those who can mend it what new receipts would lack. */
export function SettingsHint() {
  return useAccess().administration.canChangeSettings ? <Missing /> : null;
}

function Missing() {
  const { t } = useTranslation('receipts');
  const { list } = useFormat();
  const tenant = useTenant().data;
  const missing = printed.filter((setting) => tenant && !tenant[setting]);
  if (missing.length === 0) return null;
  return (
    <Alert color="yellow" role="note" title={t('settings.title')} icon={<IconInfoCircle aria-hidden />}>
      {t('settings.hint', { missing: list(missing.map((setting) => t(`settings.${setting}`))) })}{' '}
      <Anchor component={Link} to="/settings" inherit underline="always">
        {t('settings.open')}
      </Anchor>
    </Alert>
  );
}
