import { Anchor, Button, Group, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { withFormValues } from '@/components/formValues';
import { signIn } from '@/session/actions';
import { Doorway } from '@/session/Doorway';
import { CodeField } from './CodeField';
import { SignInError } from './SignInError';

export interface Credentials {
  email: string;
  password: string;
}

export function CodeStep({ email, password, onBack }: Credentials & { onBack: () => void }) {
  const { t } = useTranslation('account');
  const [isRecovery, setRecovery] = useState(false);
  const attempt = useMutation({
    mutationFn: (read: (name: string) => string) => signIn(email, password, read('code')),
  });

  function changeWay() {
    setRecovery(!isRecovery);
    attempt.reset();
  }

  return (
    <Doorway title={t('code.title')} lead={t(isRecovery ? 'code.recoveryLead' : 'code.lead')}>
      <form key={String(isRecovery)} onSubmit={withFormValues(attempt.mutate)}>
        <Stack>
          <SignInError error={attempt.error} />
          <CodeField
            autoFocus
            {...(isRecovery && { label: t('code.recoveryLabel'), inputMode: 'text', autoComplete: 'off' })}
          />
          <Button type="submit" size="md" mt="xs" loading={attempt.isPending}>
            {t('signIn.title')}
          </Button>
        </Stack>
      </form>
      <Group justify="space-between">
        <Anchor component="button" size="sm" onClick={changeWay}>
          {t(isRecovery ? 'code.useApp' : 'code.useRecovery')}
        </Anchor>
        <Anchor component="button" size="sm" onClick={onBack}>
          {t('code.back')}
        </Anchor>
      </Group>
      {isRecovery && (
        <Text size="sm" c="dimmed">
          {t('code.lost')}
        </Text>
      )}
    </Doorway>
  );
}
