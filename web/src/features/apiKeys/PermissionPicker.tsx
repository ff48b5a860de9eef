import { MultiSelect } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Loaded } from '@/components/states';
import { label } from '@/i18n/labels';
import { narrowed } from './narrowing';
import { useChoices } from './queries';

export function PermissionPicker({ value, onChange }: { value: string[]; onChange: (next: string[]) => void }) {
  const { t } = useTranslation(['apiKeys', 'oversight', 'common']);
  return (
    <Loaded query={useChoices()}>
      {({ entities }) => (
        <MultiSelect
          label={t('new.permissions')}
          description={t('new.permissionsHint')}
          searchable
          hidePickedOptions
          nothingFoundMessage={t('common:noMatches')}
          data={entities.flatMap((entity) =>
            entity.permissions.map(({ name, kind, label: part }) => ({
              value: name,
              label: t(`oversight:permission.${kind}`, { entity: label(entity.label), part: label(part) }),
            })),
          )}
          value={value}
          onChange={(picked) =>
            onChange(
              narrowed(
                value,
                picked,
                entities.flatMap(({ permissions }) => permissions),
              ),
            )
          }
        />
      )}
    </Loaded>
  );
}
