import { ActionIcon, Anchor, Badge, Box, Button, Group, Stack, Text } from '@mantine/core';
import { IconPencil, IconPlus, IconX } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { callPath } from '@/api/client';
import { ConfirmDialog } from '@/components/ConfirmDialog';
import { Dialog } from '@/components/Dialog';
import { Pager } from '@/components/Pager';
import { SectionCard } from '@/components/SectionCard';
import { Loaded } from '@/components/states';
import { useFormat } from '@/i18n/format';
import { label } from '@/i18n/labels';
import { useAccess } from '@/session/access';
import { FieldValue } from './FieldValue';
import { isEmpty } from './fields';
import { LinkEditor } from './LinkEditor';
import { type LinkEnd, linkPath } from './links';
import { recordPath } from './paths';
import { type LinkRow, refreshRecords, usePage } from './queries';

function LinkSummary({ end: { link }, row }: { end: LinkEnd; row: LinkRow }) {
  const { t } = useTranslation(['records', 'common']);
  const today = useFormat().today();
  const name = <bdi>{row.name ?? t('common:hiddenName')}</bdi>;
  return (
    <Box flex={1} miw={0} pt={3} fz="sm" style={{ overflowWrap: 'anywhere' }}>
      {useAccess().canRead(link.to) ? (
        <Anchor component={Link} to={recordPath(link.to, row.id)} inherit fw={600}>
          {name}
        </Anchor>
      ) : (
        name
      )}
      {typeof row.hint === 'string' && (
        <Text span size="xs" c="dimmed" ms="xs">
          <bdi>{row.hint}</bdi>
        </Text>
      )}
      {row.validUntil && row.validUntil <= today && (
        <Badge color="gray" ms="xs">
          {t('links.ended')}
        </Badge>
      )}
      {row.validFrom && row.validFrom > today && (
        <Badge color="blue" ms="xs">
          {t('links.upcoming')}
        </Badge>
      )}
      {link.terms
        .filter(({ key }) => !isEmpty(row[key]) && row[key] !== false)
        .map((term) => (
          <Text key={term.key} component="div" size="xs" c="dimmed">
            {label(term.label)}
            {term.type !== 'boolean' && (
              <>
                : <FieldValue field={term} value={row[term.key]} />
              </>
            )}
          </Text>
        ))}
    </Box>
  );
}

export function LinkSection({ end, canChange }: { end: LinkEnd; canChange: boolean }) {
  const { t } = useTranslation(['records', 'common']);
  const { isReadOnly } = useAccess();
  const [page, setPage] = useState(1);
  const links = usePage<LinkRow>([end.entity, end.id, end.link.to], { page, limit: 50 });
  const [dialog, setDialog] = useState<'edit' | 'remove' | null>(null);
  // Kept while a dialog closes, so that its text does not change as it fades.
  const [chosen, setChosen] = useState<LinkRow>();
  const close = () => setDialog(null);
  const title = label(end.link.title);
  const nameIn = (row?: LinkRow) => ({ name: row?.name ?? t('common:hiddenName') });
  // A student who comes back to a class has a row for each stay.
  const hasSeveral = (links.data?.data.filter(({ id }) => id === chosen?.id).length ?? 0) > 1;
  const several = hasSeveral && (
    <Text size="sm" fw={600} mb="xs">
      {t('links.several')}
    </Text>
  );
  const opener = (kind: typeof dialog, row?: LinkRow) => ({
    disabled: isReadOnly,
    onClick: () => {
      setChosen(row);
      setDialog(kind);
    },
  });

  const add = (
    <Button variant="default" size="xs" leftSection={<IconPlus size={14} aria-hidden />} {...opener('edit')}>
      {t('common:actions.add')}
    </Button>
  );
  return (
    <SectionCard title={title} actions={canChange && add}>
      <Loaded query={links}>
        {({ data, meta }) => (
          <Stack gap="xs">
            {data.length === 0 && (
              <Text size="sm" c="dimmed">
                {t('links.none')}
              </Text>
            )}
            {data.map((row) => (
              <Group key={`${row.id} ${row.validFrom}`} gap={4} wrap="nowrap" align="flex-start">
                <LinkSummary end={end} row={row} />
                {canChange && (
                  <>
                    <ActionIcon
                      variant="subtle"
                      color="gray"
                      aria-label={t('links.edit', nameIn(row))}
                      {...opener('edit', row)}
                    >
                      <IconPencil size={16} aria-hidden />
                    </ActionIcon>
                    <ActionIcon
                      variant="subtle"
                      color="gray"
                      aria-label={t('links.remove', nameIn(row))}
                      {...opener('remove', row)}
                    >
                      <IconX size={16} aria-hidden />
                    </ActionIcon>
                  </>
                )}
              </Group>
            ))}
            {(meta.totalPages > 1 || page > 1) && <Pager meta={meta} onChange={setPage} />}
          </Stack>
        )}
      </Loaded>
      <Dialog
        opened={dialog === 'edit'}
        title={chosen ? t('links.edit', nameIn(chosen)) : t('links.add', { title })}
        onClose={close}
      >
        {several}
        <LinkEditor
          key={`${chosen?.id} ${chosen?.validFrom}`}
          end={end}
          row={chosen}
          listed={links.data?.data ?? []}
          onDone={close}
        />
      </Dialog>
      <ConfirmDialog
        opened={dialog === 'remove'}
        title={t('links.remove', nameIn(chosen))}
        confirmLabel={t('common:actions.remove')}
        isDestructive
        onClose={close}
        onConfirm={async () =>
          chosen && callPath('DELETE', linkPath(end, chosen.id), { etag: chosen.etag }).then(refreshRecords)
        }
      >
        {several}
        {t('links.removeHint')}
      </ConfirmDialog>
    </SectionCard>
  );
}
