import { Anchor, Badge, Box, Group, SegmentedControl, Text } from '@mantine/core';
import { useId, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { useLabels } from '@/i18n/labels';
import { useAccess } from '@/session/access';
import type { Refusal } from '../model/delegation';
import { type Level, levels } from '../model/types';
import { Reason } from '../shared/Reason';
import classes from './editor.module.css';

const colours = { NONE: undefined, READ: 'blue.9', WRITE: 'brand' };

interface Props {
  entityKey: string;
  scope: Schemas['MatrixScope'];
  level: Level;
  /** On the same records, counting inherited roles and the other grants. */
  levelInAll: Level;
  isNew: boolean;
  isLocked: boolean;
  refusalOf: (level: Level) => Refusal | undefined;
  onChange: (level: Level) => void;
}

export function ScopeRow({ entityKey, scope, level, levelInAll, isNew, isLocked, refusalOf, onChange }: Props) {
  const { t } = useTranslation('access');
  const { label } = useLabels();
  const access = useAccess();
  const [showsFields, setShowsFields] = useState(false);
  const reasonId = useId();
  const fields = access.entity(entityKey)?.scopes.find(({ key }) => key === scope.key)?.fields ?? [];
  const refusal = refusalOf('READ') ?? refusalOf('WRITE');

  return (
    <div className={classes.scope}>
      <Box flex="1 1 12rem" miw={0}>
        <Group gap="xs" style={{ rowGap: 0 }}>
          <Text size="sm" fw={600}>
            {label(scope.label)}
          </Text>
          {fields.length > 0 && (
            <Anchor
              component="button"
              type="button"
              size="xs"
              aria-expanded={showsFields}
              onClick={() => setShowsFields(!showsFields)}
            >
              {t('editor.fields', { count: fields.length })}
            </Anchor>
          )}
          {isNew && <Badge color="orange">{t('editor.new')}</Badge>}
          {levelInAll !== level && (
            <Badge color="gray">{t('editor.alreadyHas', { level: t(`levels.${levelInAll}`) })}</Badge>
          )}
        </Group>
        <Text size="xs" c="dimmed">
          {label(scope.description)}
        </Text>
        <Reason id={reasonId} refusal={refusalOf(level) ?? refusal} isBlocking={refusalOf(level) !== undefined} />
      </Box>
      {isLocked ? (
        <Badge
          size="lg"
          miw={72}
          color={level === 'NONE' ? 'gray' : colours[level]}
          variant={level === 'NONE' ? 'light' : 'filled'}
        >
          {t(`levels.${level}`)}
        </Badge>
      ) : (
        <SegmentedControl<Level>
          size="xs"
          className={classes.levels}
          aria-label={label(scope.label)}
          aria-describedby={refusal && reasonId}
          color={colours[level]}
          value={level}
          onChange={onChange}
          data={levels.map((value) => ({
            value,
            label: t(`levels.${value}`),
            disabled: value !== level && refusalOf(value) !== undefined,
          }))}
        />
      )}
      {showsFields && (
        <Group gap={4} w="100%">
          {fields.map((field) => (
            <Badge key={field.key} variant="default" fw={400}>
              {label(field.label)}
            </Badge>
          ))}
        </Group>
      )}
    </div>
  );
}
