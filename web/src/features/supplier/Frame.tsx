import { Box, Button, Group, Stack, Text } from '@mantine/core';
import { IconLanguage } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Logo } from '@/components/Logo';
import { notifyError } from '@/components/notify';
import { languages, setLanguage } from '@/i18n';

/** One narrow column, with no way into the rest of the app. */
export function Frame({ children }: { children: ReactNode }) {
  const { t, i18n } = useTranslation();
  const otherLanguage = i18n.language === 'ar' ? 'en' : 'ar';
  return (
    <Box maw={680} mx="auto" p="md" pb={48}>
      <Group component="header" gap="xs" mb="xl">
        <Logo size={28} />
        <Text fw={700} me="auto">
          {t('product')}
        </Text>
        <Button
          variant="subtle"
          lang={otherLanguage}
          leftSection={<IconLanguage size={16} aria-hidden />}
          onClick={() => setLanguage(otherLanguage).catch(notifyError)}
        >
          {languages[otherLanguage]}
        </Button>
      </Group>
      <Stack component="main">{children}</Stack>
    </Box>
  );
}
