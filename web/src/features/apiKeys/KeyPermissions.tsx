import { Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { permissionText } from '@/features/oversight/permissions';
import { useMatrix } from '@/features/oversight/queries';
import { label } from '@/i18n/labels';
import { useChoices, type Whose } from './queries';

function Listed({ texts }: { texts: string[] }) {
  return (
    <Text size="xs" mt={4}>
      {texts.join(' · ')}
    </Text>
  );
}

function Own({ names }: { names: string[] }) {
  const { t } = useTranslation(['apiKeys', 'oversight']);
  const entities = useChoices().data?.entities;
  const textOf = (name: string) => {
    const entity = entities?.find(({ permissions }) => permissions.some((choice) => choice.name === name));
    const choice = entity?.permissions.find((other) => other.name === name);
    if (!entity || !choice) return t('notHeld', { name });
    return t(`oversight:permission.${choice.kind}`, { entity: label(entity.label), part: label(choice.label) });
  };
  return entities && <Listed texts={names.map(textOf)} />;
}

function Managed({ names }: { names: string[] }) {
  const matrix = useMatrix().data;
  return matrix && <Listed texts={names.map((name) => permissionText(matrix, name) ?? name)} />;
}

/** A narrowed key's permissions, in words. Only a manager may read the words for all of them. */
export function KeyPermissions({ names, whose }: { names: string[]; whose: Whose }) {
  return whose === 'managed' ? <Managed names={names} /> : <Own names={names} />;
}
