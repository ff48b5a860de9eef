import { Anchor, Badge, Button, Group, Text } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { ConfirmDialog } from '@/components/ConfirmDialog';
import { notifySuccess } from '@/components/notify';
import { Row } from '@/components/Rows';
import { auditPath } from '@/features/oversight/audit/useTrail';
import { useFormat } from '@/i18n/format';
import { option } from '@/i18n/labels';
import { isolated } from '@/i18n/text';
import { useAccess } from '@/session/access';
import { KeyPermissions } from './KeyPermissions';
import { type ApiKey, revokeKey, type Whose } from './queries';

const colours = { active: 'green', expired: 'orange', revoked: 'gray' };

export function KeyRow({ apiKey, whose }: { apiKey: ApiKey; whose: Whose }) {
  const { t } = useTranslation('apiKeys');
  const { date, dateTime } = useFormat();
  const access = useAccess();
  const [isAsking, setAsking] = useState(false);
  const { id, name, status, permissions, lastUsedAt, revokedAt } = apiKey;
  const revoked = revokedAt ? t('revokedOn', { date: date(revokedAt) }) : t('endedWithAccount');
  const facts = [
    t('workingAs', { profile: option(apiKey.profile) }),
    permissions === null && t('allPermissions'),
    t('madeOn', { date: date(apiKey.createdAt) }),
    status === 'revoked' ? revoked : t(`ends.${status}`, { date: date(apiKey.expiresAt) }),
    lastUsedAt ? t('lastUsed', { date: dateTime(lastUsedAt) }) : t('neverUsed'),
  ];
  return (
    <Row
      isWide
      actions={
        <>
          {access.canRead('audit', 'entries') && (
            <Button component={Link} to={auditPath({ apiKeyId: id })} variant="subtle" size="xs">
              {t('activity')}
            </Button>
          )}
          {status === 'active' && (
            <Button variant="subtle" color="red" size="xs" disabled={access.isReadOnly} onClick={() => setAsking(true)}>
              {t('revoke.action')}
            </Button>
          )}
        </>
      }
    >
      <Group gap={6} style={{ rowGap: 2, overflowWrap: 'anywhere' }}>
        <Text size="sm" fw={600}>
          <bdi>{name}</bdi>
        </Text>
        <Badge color={colours[status]}>{t(`status.${status}`)}</Badge>
        {whose === 'managed' && (
          <Anchor component={Link} to={`/members/${apiKey.memberId}`} size="sm">
            <bdi>{apiKey.memberName || apiKey.memberEmail}</bdi>
          </Anchor>
        )}
      </Group>
      <Text size="xs" c="dimmed" mt={2}>
        {facts.filter(Boolean).join(' · ')}
      </Text>
      {permissions && <KeyPermissions names={permissions} whose={whose} />}
      {status === 'active' && apiKey.lacksMfa && (
        <Text size="xs" c="red.9" mt={4}>
          {t('lacksMfa')}
        </Text>
      )}
      <ConfirmDialog
        opened={isAsking}
        isDestructive
        title={t('revoke.title', { name: isolated(name) })}
        confirmLabel={t('revoke.action')}
        onConfirm={() => revokeKey(whose, id).then(() => notifySuccess(t('revoke.done')))}
        onClose={() => setAsking(false)}
      >
        {t('revoke.hint')}
      </ConfirmDialog>
    </Row>
  );
}
