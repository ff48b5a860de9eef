import { Anchor, Badge, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Page } from '@/api/types';
import { Row, Rows } from '@/components/Rows';
import { SectionCard } from '@/components/SectionCard';
import { Loaded } from '@/components/states';
import { nameOfMember, WarningBadges } from '../members/badges';
import type { MemberSummary, Role } from '../model/types';
import { basicsQuery, membersQuery } from '../shared/queries';

const mostShown = 6;

function Findings({ roles, members }: { roles: Role[]; members: Page<MemberSummary> }) {
  const { t } = useTranslation('access');
  const outdated = roles.filter(({ newScopes }) => newScopes.length > 0);
  const findings = [
    ...outdated.slice(0, mostShown).map(({ id, label }) => ({
      to: `/roles/${id}`,
      name: label,
      why: <Badge color="orange">{t('roles.newSections')}</Badge>,
    })),
    ...members.data.map((member) => ({
      to: `/members/${member.id}`,
      name: nameOfMember(member),
      why: <WarningBadges member={member} />,
    })),
  ];
  return (
    <>
      <Rows>
        {findings.map(({ to, name, why }) => (
          <Row key={to} actions={why}>
            <Anchor component={Link} to={to} size="sm">
              <bdi>{name}</bdi>
            </Anchor>
          </Row>
        ))}
      </Rows>
      <Text size="sm" c="dimmed">
        {findings.length === 0 && t('home.nothingToReview')}
        {outdated.length > mostShown && t('words.more', { number: outdated.length - mostShown })}
      </Text>
      {members.meta.totalPages > 1 && (
        <Anchor component={Link} to="/members?status=toReview" size="sm">
          {t('ties.showAll', { number: members.meta.total })}
        </Anchor>
      )}
    </>
  );
}

export default function ReviewCard() {
  const { t } = useTranslation('access');
  const basics = useQuery(basicsQuery);
  const members = useQuery(membersQuery({ isActive: true, hasWarnings: true, limit: mostShown }));
  return (
    <SectionCard title={t('home.review')}>
      <Loaded query={basics}>
        {({ roles }) => <Loaded query={members}>{(page) => <Findings roles={roles} members={page} />}</Loaded>}
      </Loaded>
    </SectionCard>
  );
}
