import { Alert, Stack, Text } from '@mantine/core';
import { IconSparkles } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/i18n/format';
import type { Refusal } from '../model/delegation';
import { entityKeyOf, unique } from '../model/holdings';
import type { Role } from '../model/types';
import { ChangeError } from '../shared/ChangeError';
import { useChange } from '../shared/queries';
import { GuardedButton } from '../shared/Reason';
import { useWords } from '../shared/useWords';
import { useRoleEdit } from './useRoleEdit';

export function NewScopesNotice({ role, refusal }: { role: Role; refusal: Refusal | undefined }) {
  const { t } = useTranslation('access');
  const words = useWords();
  const { list } = useFormat();
  const change = useChange();
  const stored = useRoleEdit(role);
  if (role.newScopes.length === 0) return null;
  // Any save clears the notice, even one that changes nothing.
  const save = () => stored.save({});
  return (
    <Alert color="orange" role="note" title={t('editor.newScopes')} icon={<IconSparkles aria-hidden />}>
      <Stack gap={6} align="flex-start">
        <Text size="sm">{t('editor.newScopesHint')}</Text>
        {unique(role.newScopes.map(entityKeyOf)).map((entity) => (
          <Text key={entity} size="sm" fw={600}>
            {t('words.within', {
              entity: words.entity(entity),
              right: list(role.newScopes.filter((name) => entityKeyOf(name) === entity).map(words.scope)),
            })}
          </Text>
        ))}
        <GuardedButton
          refusal={refusal}
          variant="default"
          size="xs"
          loading={change.isPending}
          onClick={() => change.mutate(save)}
        >
          {t('editor.markReviewed')}
        </GuardedButton>
        <ChangeError error={change.error} />
      </Stack>
    </Alert>
  );
}
