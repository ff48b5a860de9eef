import { Badge, Group, Paper, Stack, Text, Textarea } from '@mantine/core';
import { useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { ChangedMeanwhile } from '@/components/useEdit';
import { useFormat } from '@/i18n/format';
import { isolated } from '@/i18n/text';
import { entityKeyOf, unique } from '../model/holdings';
import { FormDialog } from '../shared/FormDialog';
import { useWords } from '../shared/useWords';
import classes from './editor.module.css';
import type { RoleDraft } from './useRoleDraft';

type Impact = Schemas['Impact'];

/** Items that agree on a key, in their first order. */
function alike<Item>(items: Item[], keyOf: (item: Item) => unknown): [Item, ...Item[]][] {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const key = JSON.stringify(keyOf(item));
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}

function Change({ name, color, lines }: { name: string; color: string; lines: string[] }) {
  if (lines.length === 0) return null;
  return (
    <Group gap="xs" align="flex-start" wrap="nowrap">
      <Badge color={color} miw={64} flex="none">
        {name}
      </Badge>
      <div>
        {lines.map((line) => (
          <Text key={line} size="sm">
            {line}
          </Text>
        ))}
      </div>
    </Group>
  );
}

function SharedImpact({ members }: { members: [Impact, ...Impact[]] }) {
  const { t } = useTranslation('access');
  const { list } = useFormat();
  const words = useWords();
  const [{ gains, loses, reachChanges }] = members;
  const byEntity = (permissions: string[]) =>
    unique(permissions.map(entityKeyOf)).map((entity) =>
      t('words.within', {
        entity: words.entity(entity),
        right: list(permissions.filter((name) => entityKeyOf(name) === entity).map(words.right)),
      }),
    );
  const moves = alike(reachChanges, ({ permission, from, to }) => [entityKeyOf(permission), from, to]).map((moved) => {
    const [{ permission, from, to }] = moved;
    const reaches = (keys: string[]) => list(keys.map((key) => words.reach(permission, key)));
    const what = byEntity(moved.map((change) => change.permission)).join();
    return t('preview.moved', { what, from: reaches(from), to: reaches(to) });
  });
  return (
    <Paper withBorder p="sm">
      <Stack gap="xs">
        <Text size="sm" fw={600} style={{ overflowWrap: 'anywhere' }}>
          {list(members.map(({ name, email }) => isolated(name || email)))}
        </Text>
        <Change name={t('preview.gains')} color="green" lines={byEntity(gains)} />
        <Change name={t('preview.loses')} color="red" lines={byEntity(loses)} />
        <Change name={t('preview.reach')} color="blue" lines={moves} />
      </Stack>
    </Paper>
  );
}

interface Props {
  editor: RoleDraft;
  impacts: Impact[];
  onStale: (error: ChangedMeanwhile) => void;
  onClose: () => void;
}

export function PreviewDialog({ editor, impacts, onStale, onClose }: Props) {
  const { t } = useTranslation('access');
  const isSaved = useRef(false);
  const [asksForDescription] = useState(editor.outdatedDescription !== undefined);

  async function save() {
    try {
      await editor.stored.save(editor.patch);
      isSaved.current = true;
    } catch (error) {
      if (error instanceof ChangedMeanwhile) onStale(error);
      throw error;
    }
  }

  // The edits are dropped only once the page has the saved role, so it never flashes the old one.
  function close() {
    if (isSaved.current) editor.reset();
    onClose();
  }

  return (
    <FormDialog
      size="lg"
      title={t('preview.title')}
      submitLabel={t('preview.save')}
      successMessage={t('editor.saved')}
      onSubmit={save}
      onClose={close}
    >
      <Text size="sm">
        {impacts.length > 0 ? t('preview.affected', { count: impacts.length }) : t('preview.nobody')}
      </Text>
      {alike(impacts, ({ gains, loses, reachChanges }) => [gains, loses, reachChanges]).map((members) => (
        <SharedImpact key={members[0].memberId} members={members} />
      ))}
      {asksForDescription && (
        <Textarea
          label={t('preview.stillTrue')}
          rows={2}
          maxLength={1000}
          classNames={{ input: classes.freeText }}
          value={editor.draft.description}
          onChange={(event) => editor.edit({ description: event.currentTarget.value })}
        />
      )}
    </FormDialog>
  );
}
