import { Anchor, Badge, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Page } from '@/api/types';
import { Row, Rows } from '@/components/Rows';
import { SectionCard } from '@/components/SectionCard';
import { Loaded } from '@/components/states';
import { nameOfMember } from '../members/badges';
import type { MemberSummary, Role } from '../model/types';
import { basicsQuery, largestPage, membersQuery } from '../shared/queries';

const mostShown = 6;

function Findings({ roles, members }: { roles: Role[]; members: Page<MemberSummary> }) {
  const { t } = useTranslation('access');
  const findings = [
    ...roles
      .filter(({ newScopes }) => newScopes.length > 0)
      .map(({ id, label }) => ({ to: `/roles/${id}`, name: label, why: t('roles.newSections') })),
    ...members.data
      .filter(({ warnings }) => warnings.length > 0)
      .map((member) => ({ to: `/members/${member.id}`, name: nameOfMember(member), why: t('members.lacksModule') })),
  ];
  const notes = [
    findings.length === 0 && t('home.nothingToReview'),
    findings.length > mostShown && t('words.more', { number: findings.length - mostShown }),
    members.meta.totalPages > 1 && t('home.partlyChecked', { number: members.data.length, total: members.meta.total }),
  ];
  return (
    <>
      <Rows>
        {findings.slice(0, mostShown).map(({ to, name, why }) => (
          <Row key={to} actions={<Badge color="orange">{why}</Badge>}>
            <Anchor component={Link} to={to} size="sm">
              <bdi>{name}</bdi>
            </Anchor>
          </Row>
        ))}
      </Rows>
      <Text size="sm" c="dimmed">
        {notes.filter(Boolean).join(' ')}
      </Text>
    </>
  );
}

export default function ReviewCard() {
  const { t } = useTranslation('access');
  const basics = useQuery(basicsQuery);
  const members = useQuery(membersQuery({ isActive: true, limit: largestPage }));
  return (
    <SectionCard title={t('home.review')}>
      <Loaded query={basics}>
        {({ roles }) => <Loaded query={members}>{(page) => <Findings roles={roles} members={page} />}</Loaded>}
      </Loaded>
    </SectionCard>
  );
}
