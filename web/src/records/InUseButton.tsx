import { Button, List, Popover, Text } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { label } from '@/i18n/labels';

/** Stands where Delete would, and says why it does not. */
export function InUseButton({ dependants }: { dependants: string[] }) {
  const { t } = useTranslation('records');
  return (
    <Popover width={280} position="bottom-end" shadow="md" withArrow>
      <Popover.Target>
        <Button variant="subtle" color="gray" leftSection={<IconLock size={16} aria-hidden />}>
          {t('inUse.title')}
        </Button>
      </Popover.Target>
      <Popover.Dropdown>
        <Text size="sm">{t(dependants.length > 0 ? 'inUse.named' : 'inUse.hidden')}</Text>
        <List size="sm">
          {dependants.map((kind) => (
            <List.Item key={kind}>{label(kind)}</List.Item>
          ))}
        </List>
      </Popover.Dropdown>
    </Popover>
  );
}
