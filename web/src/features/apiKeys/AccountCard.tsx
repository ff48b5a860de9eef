import { Button } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { SectionCard } from '@/components/SectionCard';
import { useOptionalAccess } from '@/session/access';

export default function AccountCard() {
  const { t } = useTranslation('apiKeys');
  if (!useOptionalAccess()?.profile.membership.memberId) return null;
  return (
    <SectionCard
      title={t('title')}
      description={t('lead')}
      actions={
        <Button component={Link} to="/api-keys" variant="default">
          {t('manage')}
        </Button>
      }
    />
  );
}
