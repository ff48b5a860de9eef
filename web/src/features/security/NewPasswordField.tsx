import type { PasswordInputProps } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { PasswordField } from '@/features/account/PasswordField';

export function NewPasswordField(props: PasswordInputProps) {
  const { t } = useTranslation('security');
  return (
    <PasswordField label={t('password.new')} description={t('password.rule')} autoComplete="new-password" {...props} />
  );
}
