import { Anchor, Badge, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { Row, Rows } from '@/components/Rows';
import { SectionCard } from '@/components/SectionCard';
import { Loaded } from '@/components/states';
import { invitesQuery } from '../shared/queries';

export default function InvitesCard() {
  const { t } = useTranslation('access');
  const invites = useQuery(invitesQuery({ status: 'open', limit: 5 }));
  const total = invites.data?.meta.total ?? 0;
  return (
    <SectionCard
      title={t('home.invites')}
      actions={
        <Anchor component={Link} to="/invites" size="sm">
          {total > 0 ? t('ties.showAll', { number: total }) : t('invites.new')}
        </Anchor>
      }
    >
      <Loaded query={invites}>
        {({ data }) =>
          data.length === 0 ? (
            <Text size="sm" c="dimmed">
              {t('home.noInvites')}
            </Text>
          ) : (
            <Rows>
              {data.map(({ id, email, status }) => (
                <Row
                  key={id}
                  actions={
                    <Badge color={status === 'expired' ? 'orange' : 'blue'}>{t(`invites.status.${status}`)}</Badge>
                  }
                >
                  <bdi>{email}</bdi>
                </Row>
              ))}
            </Rows>
          )
        }
      </Loaded>
    </SectionCard>
  );
}
