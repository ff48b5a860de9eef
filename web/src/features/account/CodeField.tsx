import { TextInput, type TextInputProps } from '@mantine/core';
import { useTranslation } from 'react-i18next';

export function CodeField(props: TextInputProps) {
  const { t } = useTranslation('account');
  return (
    <TextInput
      name="code"
      label={t('code.label')}
      size="md"
      dir="ltr"
      inputMode="numeric"
      autoComplete="one-time-code"
      autoCapitalize="none"
      spellCheck={false}
      maxLength={100}
      required
      withAsterisk={false}
      {...props}
    />
  );
}
