import { Button, CloseButton, Group, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { type DraftGrant, isEmptyGrant, levelIn, withLevel } from '../model/draft';
import { beyond, type Holding, holdingsOfGrants, holdingsOfLevel, isEmployee } from '../model/holdings';
import { type Level, levels, type MatrixEntity } from '../model/types';
import { useAdministration } from '../shared/administration';
import { ChoiceSelect } from '../shared/choices';
import { useWords } from '../shared/useWords';
import classes from './editor.module.css';
import { GrantActions } from './GrantActions';
import { ScopeRow } from './ScopeRow';
import type { RoleDraft } from './useRoleDraft';

interface Props {
  entity: MatrixEntity;
  grant: DraftGrant;
  editor: RoleDraft;
  isLocked: boolean;
  newScopes: string[];
  unusedReaches: string[];
  onChange: (grant: DraftGrant) => void;
  onRemove?: () => void;
}

export function GrantEditor({ entity, grant, editor, isLocked, newScopes, unusedReaches, onChange, onRemove }: Props) {
  const { t } = useTranslation('access');
  const { delegation } = useAdministration();
  const words = useWords();
  const refusalOf = (given: Holding[]) => (isLocked ? undefined : delegation.give(given, editor.heldBefore));
  const levelRefusal = (scope: string, level: Level) =>
    refusalOf(holdingsOfLevel(entity.key, scope, level, grant.reach));

  // Only the reach itself is judged here: each scope and action speaks for itself.
  function reachRefusal(reach: string) {
    const moved = holdingsOfGrants([{ ...grant, reach }]);
    const gives = moved.length === 0 || beyond(moved, editor.heldBefore).length > 0;
    return reach === 'all' && gives ? delegation.handOn([`${entity.key}.all_records`]) : undefined;
  }

  function setAll(level: Level) {
    const allowed = entity.scopes.filter(({ key }) => !levelRefusal(key, level));
    const edited = allowed.reduce((before, { key }) => withLevel(before, key, level), grant);
    onChange(level === 'NONE' ? { ...edited, actions: [] } : edited);
  }

  const reaches = entity.reaches.filter((reach) => reach === grant.reach || unusedReaches.includes(reach));
  const reachText = words.reach(entity.key, grant.reach);
  const hasChoice = entity.reaches.length > 1;
  const isTooWide = hasChoice && grant.reach === 'all' && !isEmployee(editor.profile) && !isEmptyGrant(grant);

  return (
    <fieldset
      className={classes.grant}
      aria-label={t('words.within', { entity: words.entity(entity.key), right: reachText })}
    >
      <div className={classes.grantHead}>
        <Group gap="xs" wrap="nowrap" flex="1 1 19rem">
          <Text size="sm" fw={600} flex="none" aria-hidden={hasChoice && !isLocked}>
            {t('editor.reach')}
          </Text>
          {hasChoice && !isLocked ? (
            <ChoiceSelect
              aria-label={t('editor.reach')}
              flex={1}
              choices={reaches.map((reach) => ({
                value: reach,
                label: words.reach(entity.key, reach),
                refusal: reachRefusal(reach),
              }))}
              value={grant.reach}
              onChange={(reach) => reach && onChange({ ...grant, reach })}
            />
          ) : (
            <Text size="sm">{reachText}</Text>
          )}
          {!isLocked && onRemove && (
            <CloseButton aria-label={t('removeNamed', { name: reachText })} onClick={onRemove} />
          )}
        </Group>
        {!isLocked && (
          <Group gap={0} wrap="nowrap">
            <Text size="xs" c="dimmed" me={4}>
              {t('editor.setAll')}
            </Text>
            {levels.map((level) => (
              <Button
                key={level}
                variant="subtle"
                size="compact-xs"
                h={26}
                aria-label={`${t('editor.setAll')} ${t(`levels.${level}`)}`}
                onClick={() => setAll(level)}
              >
                {t(`levels.${level}`)}
              </Button>
            ))}
          </Group>
        )}
        {isTooWide && (
          <Text size="xs" w="100%" className={classes.caution}>
            {t('editor.tooWide')}
          </Text>
        )}
      </div>
      {entity.scopes.map((scope) => (
        <ScopeRow
          key={scope.key}
          entityKey={entity.key}
          scope={scope}
          level={grant.scopes[scope.key] ?? 'NONE'}
          levelInAll={levelIn(editor.holdings, entity.key, scope.key, grant.reach)}
          isNew={newScopes.includes(`${entity.key}.${scope.key}`)}
          isLocked={isLocked}
          refusalOf={(level) => levelRefusal(scope.key, level)}
          onChange={(level) => onChange(withLevel(grant, scope.key, level))}
        />
      ))}
      <GrantActions {...{ entity, grant, isLocked, refusalOf, onChange }} holdings={editor.holdings} />
    </fieldset>
  );
}
