import { Text } from '@mantine/core';
import type { ComponentProps, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/i18n/format';
import { useRecordName } from '@/records/nameQueries';
import { GuardedButton } from '../shared/Reason';

type ButtonProps = ComponentProps<typeof GuardedButton>;

export const CardButton = (props: ButtonProps) => <GuardedButton variant="default" size="xs" {...props} />;

export const RowButton = (props: ButtonProps) => (
  <GuardedButton variant="subtle" size="compact-sm" fz="xs" {...props} />
);

export function Note({ children }: { children: ReactNode }) {
  return (
    <Text size="sm" c="dimmed">
      {children}
    </Text>
  );
}

/** When something was given, and by whom if the caller may know. */
export function Given({ givenAt, givenBy }: { givenAt: string; givenBy: string | null }) {
  const { t } = useTranslation('access');
  const date = useFormat().date(givenAt);
  const name = useRecordName('users', givenBy);
  return name ? t('member.givenBy', { date, name }) : t('member.given', { date });
}
