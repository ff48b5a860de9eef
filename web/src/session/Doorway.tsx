import { Button, Group, Stack, Text, Title } from '@mantine/core';
import { IconLanguage } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Logo } from '@/components/Logo';
import { notifyError } from '@/components/notify';
import { usePageTitle } from '@/components/usePageTitle';
import { languages } from '@/i18n';
import { changeLanguage } from './actions';
import classes from './Doorway.module.css';

/** The frame of the pages that come before signing in. */
export function Doorway({ title, lead, children }: { title: string; lead: string; children: ReactNode }) {
  const { t, i18n } = useTranslation();
  const otherLanguage = i18n.language === 'ar' ? 'en' : 'ar';
  usePageTitle(title);
  return (
    <div className={classes.doorway}>
      <main className={classes.form}>
        <Group gap="xs">
          <Logo size={32} />
          <Text fw={700} size="lg" me="auto">
            {t('product')}
          </Text>
          <Button
            variant="subtle"
            lang={otherLanguage}
            leftSection={<IconLanguage size={16} aria-hidden />}
            onClick={() => changeLanguage(otherLanguage).catch(notifyError)}
          >
            {languages[otherLanguage]}
          </Button>
        </Group>
        <Stack m="auto" w="100%" maw={380} py={48}>
          <div>
            <Title order={1}>{title}</Title>
            <Text c="dimmed" size="sm" mt={6}>
              {lead}
            </Text>
          </div>
          {children}
        </Stack>
      </main>
      <aside className={classes.pitch}>
        <Text fz={36} fw={650} lh={1.25} maw={460}>
          {t('tagline')}
        </Text>
        <Text size="lg" c="brand.2" maw={380}>
          {t('promise')}
        </Text>
      </aside>
    </div>
  );
}
