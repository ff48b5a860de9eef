import { Paper, Stack, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/i18n/format';
import { tidyGrants } from '../model/draft';
import { holdingsOfGrants, lineage } from '../model/holdings';
import type { MatrixEntity } from '../model/types';
import { useAdministration } from '../shared/administration';
import { useWords, withoutImpliedReads } from '../shared/useWords';

/** What a role gets on one entity from the roles it inherits. */
export function Inherited({ entity, inherits }: { entity: MatrixEntity; inherits: string[] }) {
  const { t } = useTranslation('access');
  const { list } = useFormat();
  const { matrix, roles } = useAdministration();
  const words = useWords();
  const inherited = lineage(roles, inherits).flatMap((role) =>
    tidyGrants(matrix, role.grants)
      .filter((grant) => grant.entity === entity.key)
      .map((grant) => ({ role, grant })),
  );
  if (inherited.length === 0) return null;
  return (
    <Paper bg="gray.0" p="sm">
      <Stack gap="xs">
        {inherited.map(({ role, grant }) => (
          <div key={`${role.key} ${grant.reach}`}>
            <Text size="sm" fw={600}>
              {t('editor.inheritedFrom', { name: words.role(role.key) })} · {words.reach(entity.key, grant.reach)}
            </Text>
            <Text size="sm" c="dimmed">
              {list(withoutImpliedReads(holdingsOfGrants([grant]).map((held) => held.permission)).map(words.right))}
            </Text>
          </div>
        ))}
      </Stack>
    </Paper>
  );
}
