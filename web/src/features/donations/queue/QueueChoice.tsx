import { Anchor, Checkbox, Group, Text, VisuallyHidden } from '@mantine/core';
import { useId } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useFormat } from '@/i18n/format';
import { recordPath } from '@/records/paths';
import type { Waiting } from './waiting';

interface Props {
  gift: Waiting;
  ticked: string[];
  onChange: (ticked: string[]) => void;
}

export function QueueChoice({ gift, ticked, onChange }: Props) {
  const { t } = useTranslation('donations');
  const { money } = useFormat();
  const nameId = useId();
  const isTicked = ticked.includes(gift.stamp);
  return (
    <Group wrap="nowrap" gap="sm" align="flex-start">
      <Checkbox
        aria-labelledby={nameId}
        disabled={gift.isOwn}
        checked={isTicked}
        onChange={() => onChange(isTicked ? ticked.filter((stamp) => stamp !== gift.stamp) : [...ticked, gift.stamp])}
      />
      <div id={nameId}>
        <Anchor component={Link} to={recordPath('donations', gift.id)} inherit fw={600}>
          {gift.donor}
        </Anchor>
        <VisuallyHidden> {money(gift.amount, gift.currency)}</VisuallyHidden>
        {gift.isOwn && (
          <Text size="xs" c="dimmed">
            {t('ownEntry')}
          </Text>
        )}
      </div>
    </Group>
  );
}
