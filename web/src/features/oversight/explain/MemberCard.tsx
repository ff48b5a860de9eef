import { Badge, Button, Card, Group, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Profile, Schemas } from '@/api/types';
import { NameTag } from '@/components/NameTag';
import { label, option } from '@/i18n/labels';
import { ViewAsButton } from './ViewAsButton';

/** Who the question is about, and the ways on from the answer. */
export function MemberCard({ member, profile }: { member: Schemas['MemberDetail']; profile?: Profile }) {
  const { t } = useTranslation('oversight');
  const isActive = member.isActive && member.accountIsActive;
  return (
    <Card component="section" aria-label={member.name}>
      <NameTag name={member.name}>
        <bdi>{member.email}</bdi> · {option(member.tenantRole)}
      </NameTag>
      <Group gap={6} mt="md">
        <Text size="sm" c="dimmed" me={4}>
          {t(member.roles.length > 0 ? 'explain.roles' : 'explain.noRoles')}
        </Text>
        {member.roles.map(({ key, label: name, status }) => (
          <Badge key={key} color={status === 'active' ? undefined : 'gray'}>
            {status === 'active' ? label(name) : t(`explain.${status}Role`, { role: label(name) })}
          </Badge>
        ))}
        {!isActive && <Badge color="red">{t('explain.deactivated')}</Badge>}
      </Group>
      <Group gap="xs" mt="md">
        <Button component={Link} to={`/members/${member.id}`} variant="default">
          {t('explain.openMember')}
        </Button>
        {isActive && (
          <ViewAsButton memberId={member.id} name={member.name} profiles={profile ? [profile] : member.profiles} />
        )}
      </Group>
    </Card>
  );
}
