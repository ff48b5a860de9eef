import { Button } from '@mantine/core';
import { IconLock, IconMapQuestion } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { EmptyState } from './EmptyState';

function HomeButton() {
  const { t } = useTranslation();
  return (
    <Button component={Link} to="/" variant="default">
      {t('actions.goHome')}
    </Button>
  );
}

export function Denied({ isPage }: { isPage?: boolean }) {
  const { t } = useTranslation();
  return (
    <EmptyState isPage={isPage} icon={IconLock} title={t('states.denied')} description={t('states.deniedHint')}>
      {isPage && <HomeButton />}
    </EmptyState>
  );
}

export function NotFound({ isPage }: { isPage?: boolean }) {
  const { t } = useTranslation();
  return (
    <EmptyState
      isPage={isPage}
      icon={IconMapQuestion}
      title={t('states.notFound')}
      description={t('states.notFoundHint')}
    >
      {isPage && <HomeButton />}
    </EmptyState>
  );
}
