import { Button, Center, Loader, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { ApiError, statusOf } from '@/api/errors';
import { errorText } from '@/i18n/errors';
import { EmptyState } from './EmptyState';
import { Denied, NotFound } from './refusals';

export function LoadingState() {
  const { t } = useTranslation();
  return (
    <Center py={48} role="status" aria-label={t('loading')} aria-busy>
      <Loader size="sm" />
    </Center>
  );
}

export function ErrorState({ error, onRetry, isPage }: { error: unknown; onRetry?: () => unknown; isPage?: boolean }) {
  const { t } = useTranslation();
  if (statusOf(error) === 403) return <Denied isPage={isPage} />;
  if (statusOf(error) === 404) return <NotFound isPage={isPage} />;
  const id = error instanceof ApiError && error.status >= 500 && error.body.requestId;
  const description = (
    <div role="alert">
      {errorText(error)}
      {id && <Text size="xs">{t('requestId', { id })}</Text>}
    </div>
  );
  return (
    <EmptyState isPage={isPage} icon={IconAlertTriangle} title={t('states.failed')} description={description}>
      {onRetry && (
        <Button variant="default" onClick={() => onRetry()}>
          {t('actions.retry')}
        </Button>
      )}
    </EmptyState>
  );
}

interface LoadedProps<Data> {
  query: UseQueryResult<Data>;
  isPage?: boolean;
  children: (data: Data) => ReactNode;
}

/** Draws a query's data, or that it is loading or has failed. An outage keeps old data; a refusal does not. */
export function Loaded<Data>({ query, isPage, children }: LoadedProps<Data>) {
  const status = statusOf(query.error) ?? 0;
  if (query.error && (query.data === undefined || (status >= 400 && status < 500))) {
    return <ErrorState isPage={isPage} error={query.error} onRetry={query.refetch} />;
  }
  return query.data === undefined ? <LoadingState /> : children(query.data);
}
