import { Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Money } from '@/components/Money';
import { Row } from '@/components/Rows';
import { useFormat } from '@/i18n/format';
import { recordPath } from '@/records/paths';
import type { Waiting } from './queue/waiting';

/** A donation on a card of the home page. */
export function GiftRow({ gift, badge, children }: { gift: Waiting; badge?: ReactNode; children?: ReactNode }) {
  const { date } = useFormat();
  return (
    <Row
      actions={
        <>
          {badge}
          <Text size="sm" fw={600} ms="xs">
            <Money amount={gift.amount} currency={gift.currency} />
          </Text>
        </>
      }
    >
      <Anchor component={Link} to={recordPath('donations', gift.id)} inherit fw={600}>
        {gift.donor}
      </Anchor>
      <Text size="xs" c="dimmed">
        {date(gift.receivedOn)}
        {gift.fund && <> · {gift.fund}</>}
      </Text>
      {children}
    </Row>
  );
}
