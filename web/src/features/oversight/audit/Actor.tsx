import { Badge } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { option } from '@/i18n/labels';
import { isolated } from '@/i18n/text';

/** Who did it, and how if not as a member. */
export function Actor({ entry }: { entry: Schemas['AuditEntry'] }) {
  const { t } = useTranslation(['oversight', 'common']);
  const { actorId, actorName, via, viewedAsName, apiKeyName } = entry;
  if (!actorId) return t(via === 'cli' || via === 'system' ? `via.${via}` : 'via.anonymous');

  function way(name: string) {
    if (name === 'platform' || name === 'cli' || name === 'vendor') return t(`via.${name}`);
    if (name === 'api-key') return apiKeyName ? t('via.namedKey', { name: isolated(apiKeyName) }) : t('via.key');
    if (name !== 'view-as') return option(name);
    return t('via.viewAs', { name: isolated(viewedAsName ?? t('common:hiddenName')) });
  }

  return (
    <>
      <bdi>{actorName ?? t('common:hiddenName')}</bdi>{' '}
      {via && (
        <Badge component="span" size="sm" maw="100%" color={via === 'view-as' ? 'yellow' : 'blue'}>
          {way(via)}
        </Badge>
      )}
    </>
  );
}
