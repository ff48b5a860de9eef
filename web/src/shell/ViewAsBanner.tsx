import { Button, Group, Text } from '@mantine/core';
import { IconEye } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { stopViewAs } from '@/session/actions';
import classes from './Shell.module.css';

export function ViewAsBanner({ name, height }: { name: string; height: number }) {
  const { t } = useTranslation();
  return (
    <Group role="status" className={classes.banner} h={height} px="md" gap="sm" justify="center" wrap="nowrap">
      <IconEye size={20} aria-hidden style={{ flex: 'none' }} />
      <Text size="sm" lh={1.25} lineClamp={2}>
        <b>{t('shell.viewingAs', { name })}</b>.{' '}
        <Text span inherit visibleFrom="xs">
          {t('shell.viewingAsHint')}
        </Text>
      </Text>
      <Button size="xs" color="dark" flex="none" onClick={stopViewAs}>
        {t('shell.stopViewing')}
      </Button>
    </Group>
  );
}
