import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import { ErrorAlert } from '@/components/ErrorAlert';
import { SectionCard } from '@/components/SectionCard';
import { useAccess } from '@/session/access';
import { Standing } from './Standing';
import { UnlinkButton } from './UnlinkButton';

/** For the page of a member whom the caller may manage. Draws nothing in a tenant without single sign-on. */
export function MemberLinkCard({ memberId }: { memberId: string }) {
  const { t } = useTranslation('sso');
  const { isReadOnly } = useAccess();
  const params = { path: { id: memberId } };
  const { data, error, refetch } = useQuery({
    queryKey: ['sso-link', memberId],
    queryFn: () => unwrap(api.GET('/api/v1/admin/members/{id}/sso-link', { params })),
  });
  if (!data?.kind && !data?.link) return <ErrorAlert error={error} />;
  return (
    <SectionCard
      title={t('title')}
      description={<Standing standing={data} />}
      actions={
        data.link && (
          <UnlinkButton
            warning={t('unlink.member')}
            disabled={isReadOnly}
            unlink={() => api.DELETE('/api/v1/admin/members/{id}/sso-link', { params }).then(() => refetch())}
          />
        )
      }
    />
  );
}
