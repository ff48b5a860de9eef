import { Alert, Group, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Member } from '../model/types';
import { useAdministration } from '../shared/administration';
import { ChangeError } from '../shared/ChangeError';
import { useChange } from '../shared/queries';
import { useWords } from '../shared/useWords';
import { CardButton } from './parts';
import { TieDialog } from './TiesCard';
import { useMemberChanges } from './useMemberChanges';

/** Why something that the member holds has no effect, each with its remedy. */
export function Warnings({ member }: { member: Member }) {
  const { t } = useTranslation('access');
  const { delegation } = useAdministration();
  const words = useWords();
  const changes = useMemberChanges(member);
  const change = useChange();
  const [linking, setLinking] = useState<string | null>(null);
  const refusal = delegation.manage(member);
  const giveModule = (key: string) => change.mutate(() => changes.change({ modules: [...member.modules, key] }));

  return (
    <>
      {member.warnings.map(({ code, subject }) => {
        const isModule = code === 'MODULE_NOT_GIVEN';
        const name = isModule ? words.module(subject) : words.entity(subject);
        return (
          <Alert
            key={code + subject}
            color="orange"
            role="note"
            py="sm"
            styles={{ wrapper: { alignItems: 'center' } }}
            icon={<IconAlertTriangle aria-hidden />}
          >
            <Group justify="space-between" gap="xs">
              <Text size="sm" flex="1 1 14rem">
                {t(`warnings.${code}.text`, { name })}
              </Text>
              <CardButton
                refusal={refusal ?? (isModule ? delegation.giveModulesTo(member, [subject]) : undefined)}
                disabled={change.isPending}
                onClick={() => (isModule ? giveModule(subject) : setLinking(subject))}
              >
                {t(`warnings.${code}.fix`, { name })}
              </CardButton>
            </Group>
          </Alert>
        );
      })}
      <ChangeError error={change.error} />
      {linking && <TieDialog member={member} kind="records" entity={linking} onClose={() => setLinking(null)} />}
    </>
  );
}
