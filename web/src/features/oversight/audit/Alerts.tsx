import { Anchor, Box, Group, Text } from '@mantine/core';
import { IconShieldCheck } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Schemas } from '@/api/types';
import { EmptyState } from '@/components/EmptyState';
import { Rows } from '@/components/Rows';
import { useFormat } from '@/i18n/format';
import { useAccess } from '@/session/access';
import { Actor } from './Actor';
import { EventIcon } from './EventIcon';
import { eventText } from './events';
import { auditPath } from './useTrail';

export function Alerts({ alerts }: { alerts: Schemas['AuditEntry'][] }) {
  const { t } = useTranslation('oversight');
  if (alerts.length === 0) {
    return <EmptyState icon={IconShieldCheck} title={t('alerts.none')} description={t('alerts.noneHint')} />;
  }
  return (
    <Rows>
      {alerts.map((alert) => (
        <Alert key={alert.id} alert={alert} />
      ))}
    </Rows>
  );
}

function Alert({ alert }: { alert: Schemas['AuditEntry'] }) {
  const { t } = useTranslation('oversight');
  const { catalog } = useAccess();
  const { dateTime, number } = useFormat();
  const { event, count, minutes } = alert.details;
  const causes = { ...(alert.actorId && { actorId: alert.actorId }), ...(typeof event === 'string' && { event }) };
  return (
    <li>
      <Group wrap="nowrap" gap="sm" align="flex-start">
        <EventIcon event={alert.event} />
        <Box miw={0}>
          <Text size="sm" fw={600}>
            {eventText(alert.event, catalog)}
          </Text>
          <Text size="sm" c="dimmed">
            <Actor entry={alert} /> · <time dateTime={alert.at}>{dateTime(alert.at)}</time>
          </Text>
          <Group gap="xs" fz="sm">
            {typeof count === 'number' && typeof minutes === 'number' && count > 1 && (
              <span>{t('alerts.tally', { attempts: number(count), minutes: number(minutes) })}</span>
            )}
            <Anchor component={Link} to={auditPath(causes)} inherit>
              {t('alerts.showCauses')}
            </Anchor>
          </Group>
        </Box>
      </Group>
    </li>
  );
}
