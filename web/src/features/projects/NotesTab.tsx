import { Box, Button, Card, Group, Stack, Text, Textarea } from '@mantine/core';
import { IconNotes } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import type { Schemas } from '@/api/types';
import { ErrorAlert } from '@/components/ErrorAlert';
import { Initials } from '@/components/Initials';
import { Pager } from '@/components/Pager';
import { Row, Rows } from '@/components/Rows';
import { fieldErrors } from '@/i18n/errors';
import { useFormat } from '@/i18n/format';
import { label } from '@/i18n/labels';
import { isolated } from '@/i18n/text';
import { refreshRecords } from '@/records/queries';
import { ReadBy } from '@/records/readers/ReadBy';
import { RowActions } from '@/records/tables/RowActions';
import type { RecordExtraProps } from '@/registry/feature';
import { useAccess } from '@/session/access';
import { useSession } from '@/session/store';
import { mayChange, writes } from './rights';
import { TableCard } from './TableCard';
import { useTable } from './useTable';

export default function NotesTab({ recordId, rights }: RecordExtraProps) {
  const { t } = useTranslation(['projects', 'common']);
  const format = useFormat();
  const table = useTable<Schemas['Note']>(recordId, 'notes');
  const { user } = useSession();
  const meta = table.query.data?.meta;
  const canWrite = writes(rights, 'notes');
  return (
    <Stack>
      {canWrite && <NewNote projectId={recordId} onAdded={() => table.ask({ q: '' })} />}
      <TableCard table={table} rights={rights} empty={{ icon: IconNotes, title: t('notes.none') }}>
        {(notes) => (
          <>
            <Rows aria-label={label('Notes')}>
              {notes.map((note) => {
                const [author, time] = [note.authorName ?? t('common:hiddenName'), format.dateTime(note.createdAt)];
                const name = t('notes.of', { time });
                return (
                  <Row
                    key={note.id}
                    isWide
                    actions={
                      mayChange(rights, 'notes', note.authorId === user?.id) && (
                        <RowActions place={table.place} row={note} name={name} />
                      )
                    }
                  >
                    <Group gap="sm" wrap="nowrap" align="flex-start">
                      <Initials name={author} />
                      <Box miw={0}>
                        <Text size="xs" c="dimmed">
                          <Text component="bdi" size="sm" fw={600} c="black">
                            {author}
                          </Text>{' '}
                          · {time}
                          <LastEdit note={note} />
                        </Text>
                        <Text size="sm" dir="auto" style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
                          {note.body}
                        </Text>
                      </Box>
                    </Group>
                  </Row>
                );
              })}
            </Rows>
            {meta && meta.totalPages > 1 && <Pager meta={meta} onChange={(page) => table.ask({ page })} />}
          </>
        )}
      </TableCard>
    </Stack>
  );
}

function LastEdit({ note }: { note: Schemas['Note'] }) {
  const { t } = useTranslation(['projects', 'common']);
  const format = useFormat();
  if (note.updatedAt === note.createdAt) return null;
  // Without an editor of its own, a note is signed by whoever last wrote it.
  const name = (note.editedBy ? note.editedByName : note.authorName) ?? t('common:hiddenName');
  return ` · ${t('notes.editedBy', { name: isolated(name), time: format.dateTime(note.editedAt ?? note.updatedAt) })}`;
}

function NewNote({ projectId, onAdded }: { projectId: string; onAdded: () => void }) {
  const { t } = useTranslation('projects');
  const { isReadOnly } = useAccess();
  const [text, setText] = useState('');
  const add = useMutation({
    mutationFn: () =>
      callPath('POST', ['projects', projectId, 'notes'], {
        body: { body: text.trim() },
      }),
    onSuccess: () => {
      setText('');
      onAdded();
      return refreshRecords();
    },
  });
  return (
    <Card
      component="form"
      onSubmit={(event) => {
        event.preventDefault();
        add.mutate();
      }}
    >
      <Stack gap="xs">
        <Textarea
          label={t('notes.new')}
          description={<ReadBy entity="projects" scope="notes" recordId={projectId} />}
          placeholder={t('notes.placeholder')}
          rows={3}
          resize="vertical"
          dir={text ? 'auto' : undefined}
          disabled={isReadOnly}
          value={text}
          error={fieldErrors(add.error).body}
          onChange={({ currentTarget }) => setText(currentTarget.value)}
        />
        <ErrorAlert error={add.error} fields={['body']} />
        <Button type="submit" ms="auto" loading={add.isPending} disabled={isReadOnly || !text.trim()}>
          {t('notes.add')}
        </Button>
      </Stack>
    </Card>
  );
}
