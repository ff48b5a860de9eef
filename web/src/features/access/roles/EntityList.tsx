import { Accordion, Badge, Button, Card, Group, Stack, Text, Title } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { DraftGrant } from '../model/draft';
import { entityKeyOf, type Holding, unique } from '../model/holdings';
import { isDormant } from '../model/modules';
import type { MatrixEntity } from '../model/types';
import { useAdministration } from '../shared/administration';
import { useWords } from '../shared/useWords';
import classes from './editor.module.css';
import { GrantEditor } from './GrantEditor';
import { Inherited } from './Inherited';
import type { RoleDraft } from './useRoleDraft';

interface Props {
  editor: RoleDraft;
  isLocked: boolean;
  newScopes: string[];
}

function Summary({ entity, held }: { entity: MatrixEntity; held: Holding[] }) {
  const { t } = useTranslation('access');
  const words = useWords();
  const names = unique(held.map(({ permission }) => permission));
  const ending = (suffix: string) => names.filter((name) => name.endsWith(suffix)).length;
  const [readable, writable] = [ending('.read'), ending('.write')];
  const counts = [
    { key: 'read', color: 'blue', number: readable - writable },
    { key: 'write', color: 'brand', number: writable },
    { key: 'actions', color: 'gray', number: names.length - readable - writable },
  ] as const;
  const reaches = unique(held.map(({ reach }) => words.reach(entity.key, reach)));
  return (
    <>
      <Text span size="xs" c="dimmed" me="auto">
        {reaches.length > 0 ? reaches.join(' · ') : t('roles.noAccess')}
      </Text>
      <Group component="span" gap={4}>
        {counts
          .filter(({ number }) => number > 0)
          .map(({ key, color, number }) => (
            <Badge component="span" key={key} color={color}>
              {t(`editor.summary.${key}`, { count: number })}
            </Badge>
          ))}
      </Group>
    </>
  );
}

function EntityPanel({ entity, editor, isLocked, newScopes }: Props & { entity: MatrixEntity }) {
  const { t } = useTranslation('access');
  const all = editor.draft.grants;
  const grants = all.filter((grant) => grant.entity === entity.key);
  const unusedReaches = entity.reaches.filter((reach) => !grants.some((grant) => grant.reach === reach));
  const narrowest = unusedReaches.at(-1);
  const replace = (grant: DraftGrant) => editor.edit({ grants: all.map((old) => (old.id === grant.id ? grant : old)) });
  const remove = (grant: DraftGrant) => editor.edit({ grants: all.filter(({ id }) => id !== grant.id) });

  function add(reach: string) {
    const id = Math.max(...all.map((grant) => grant.id)) + 1;
    editor.edit({ grants: [...all, { id, entity: entity.key, reach, scopes: {}, actions: [] }] });
  }

  return (
    <Stack gap="sm">
      <Inherited entity={entity} inherits={editor.draft.inherits} />
      {grants.map((grant) => (
        <GrantEditor
          key={grant.id}
          {...{ entity, grant, editor, isLocked, newScopes, unusedReaches }}
          onChange={replace}
          onRemove={grants.length > 1 ? () => remove(grant) : undefined}
        />
      ))}
      {!isLocked && narrowest && (
        <Group>
          <Button
            variant="subtle"
            size="compact-sm"
            leftSection={<IconPlus size={14} aria-hidden />}
            onClick={() => add(narrowest)}
          >
            {t('editor.addGrant')}
          </Button>
        </Group>
      )}
    </Stack>
  );
}

/** Every entity under its module, with what the role gives on it. */
export function EntityList(props: Props) {
  const { t } = useTranslation('access');
  const { matrix } = useAdministration();
  const words = useWords();
  const heldOn = ({ key }: MatrixEntity) =>
    props.editor.holdings.filter(({ permission }) => entityKeyOf(permission) === key);
  const modules = unique(matrix.entities.map(({ module }) => module)).sort(
    (a, b) => Number(isDormant(matrix, a)) - Number(isDormant(matrix, b)),
  );
  const [open, setOpen] = useState(() => {
    const live = matrix.entities.filter(({ module }) => !isDormant(matrix, module));
    const first = live.find((entity) => heldOn(entity).length > 0) ?? live[0];
    return first ? [first.key] : [];
  });

  return (
    <Stack miw={0}>
      {modules.map((module) => (
        <Card key={module} padding={0}>
          <Group gap="xs" px="md" py="xs" bg="gray.0">
            <Title order={2} size="xs" c="dimmed">
              {t('editor.module', { name: words.module(module) })}
            </Title>
            {isDormant(matrix, module) && (
              <>
                <Badge color="yellow">{t('editor.dormant')}</Badge>
                <Text size="xs" c="dimmed">
                  {t('editor.dormantHint')}
                </Text>
              </>
            )}
          </Group>
          <Accordion multiple order={3} value={open} onChange={setOpen} transitionDuration={0}>
            {matrix.entities
              .filter((entity) => entity.module === module)
              .map((entity) => (
                <Accordion.Item key={entity.key} value={entity.key} className={classes.entity}>
                  <Accordion.Control>
                    <Group component="span" gap="xs" pe="xs" style={{ rowGap: 2 }}>
                      <Text span fw={600}>
                        {words.entity(entity.key)}
                      </Text>
                      {props.newScopes.some((name) => entityKeyOf(name) === entity.key) && (
                        <Badge component="span" color="orange">
                          {t('roles.newSections')}
                        </Badge>
                      )}
                      <Summary entity={entity} held={heldOn(entity)} />
                    </Group>
                  </Accordion.Control>
                  <Accordion.Panel>
                    {open.includes(entity.key) && <EntityPanel entity={entity} {...props} />}
                  </Accordion.Panel>
                </Accordion.Item>
              ))}
          </Accordion>
        </Card>
      ))}
    </Stack>
  );
}
