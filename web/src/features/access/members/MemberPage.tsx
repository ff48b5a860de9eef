import { Badge, Button, Grid, Stack } from '@mantine/core';
import { IconHelpCircle, IconHistory } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { Link, useParams } from 'react-router';
import { Initials } from '@/components/Initials';
import { PageHeader } from '@/components/PageHeader';
import { Loaded } from '@/components/states';
import { MemberLinkCard } from '@/features/sso/MemberLinkCard';
import { useFormat } from '@/i18n/format';
import { useLabels } from '@/i18n/labels';
import { useAccess } from '@/session/access';
import type { Member } from '../model/types';
import { useAdministration, WithAdministration } from '../shared/administration';
import { memberQuery } from '../shared/queries';
import { ReasonBanner } from '../shared/Reason';
import { AuthorityCard } from './AuthorityCard';
import { InactiveBadge, nameOfMember } from './badges';
import { DelegationCard } from './DelegationCard';
import { ExceptionsCard } from './ExceptionsCard';
import { MembershipCard } from './MembershipCard';
import { ModulesCard } from './ModulesCard';
import { PermissionsCard } from './PermissionsCard';
import { RolesCard } from './RolesCard';
import { TiesCard } from './TiesCard';
import { ViewAsButton } from './ViewAsButton';
import { Warnings } from './Warnings';

function MemberView({ member }: { member: Member }) {
  const { t } = useTranslation('access');
  const { option } = useLabels();
  const format = useFormat();
  const access = useAccess();
  const { delegation } = useAdministration();
  const isSelf = member.id === access.profile.membership.memberId;
  return (
    <>
      <PageHeader
        back={{ to: '/members', label: t('members.title') }}
        leading={<Initials name={nameOfMember(member)} size={52} />}
        title={nameOfMember(member)}
        badges={
          <>
            <Badge color="gray">{option(member.tenantRole)}</Badge>
            {isSelf && <Badge>{t('member.you')}</Badge>}
            <InactiveBadge member={member} />
          </>
        }
        description={
          <span style={{ overflowWrap: 'anywhere' }}>
            <bdi>{member.email}</bdi> · {t('member.since', { date: format.date(member.createdAt) })}
          </span>
        }
        actions={
          <>
            <Button
              component={Link}
              to={`/explain?memberId=${member.id}`}
              variant="default"
              leftSection={<IconHelpCircle size={16} aria-hidden />}
            >
              {t('member.why')}
            </Button>
            {access.canRead('audit') && (
              <Button
                component={Link}
                to={`/audit?actorId=${member.userId}`}
                variant="default"
                leftSection={<IconHistory size={16} aria-hidden />}
              >
                {t('member.activity')}
              </Button>
            )}
            {delegation.isOwner && !isSelf && member.isActive && member.accountIsActive && (
              <ViewAsButton member={member} />
            )}
          </>
        }
      />
      <Stack>
        <ReasonBanner refusal={delegation.manage(member)} />
        <Warnings member={member} />
        <Grid>
          <Grid.Col span={{ base: 12, md: 7 }} miw={0}>
            <Stack>
              <RolesCard member={member} />
              <ExceptionsCard member={member} />
              <PermissionsCard member={member} />
            </Stack>
          </Grid.Col>
          <Grid.Col span={{ base: 12, md: 5 }} miw={0}>
            <Stack>
              <ModulesCard member={member} />
              <TiesCard member={member} kind="records" />
              <TiesCard member={member} kind="assignments" />
              <AuthorityCard member={member} />
              <DelegationCard member={member} />
              {!delegation.manage(member) && <MemberLinkCard memberId={member.id} />}
              <MembershipCard member={member} />
            </Stack>
          </Grid.Col>
        </Grid>
      </Stack>
    </>
  );
}

export default function MemberPage() {
  const { id = '' } = useParams();
  const member = useQuery(memberQuery(id));
  return (
    <WithAdministration>
      <Loaded query={member} isPage>
        {(loaded) => <MemberView key={loaded.id} member={loaded} />}
      </Loaded>
    </WithAdministration>
  );
}
