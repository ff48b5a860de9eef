import { List, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { Loaded } from '@/components/states';
import { useFormat } from '@/i18n/format';
import { label } from '@/i18n/labels';
import { isolated } from '@/i18n/text';
import type { LinkEnd } from './links';
import { type LinkRow, usePage } from './queries';

const namedAtMost = 10;

function LostLinks({ end }: { end: LinkEnd }) {
  const { t } = useTranslation(['records', 'common']);
  const { list } = useFormat();
  return (
    <Loaded query={usePage<LinkRow>([end.entity, end.id, end.link.to], { limit: namedAtMost })}>
      {({ data, meta }) => {
        const names = [...new Map(data.map(({ id, name }) => [id, isolated(name ?? t('common:hiddenName'))])).values()];
        const more = meta.total > data.length ? [t('delete.more', { number: meta.total - data.length })] : [];
        return (
          names.length > 0 && (
            <Text size="sm" mt="sm">
              {t('delete.links', { title: label(end.link.title), names: list([...names, ...more]) })}
            </Text>
          )
        );
      }}
    </Loaded>
  );
}

/** What goes with a record: its links, and the access of whoever signs in as it. */
export function Consequences({ links, deletion }: { links: LinkEnd[]; deletion: Schemas['Deletion'] }) {
  const { t } = useTranslation('records');
  return (
    <>
      {links.map((end) => (
        <LostLinks key={end.link.to} end={end} />
      ))}
      {deletion.accounts.length > 0 && (
        <>
          <Text size="sm" mt="sm">
            {t('delete.accounts')}
          </Text>
          <List size="sm">
            {deletion.accounts.map(({ name, email }, index) => (
              // biome-ignore lint/suspicious/noArrayIndexKey: the caller may be told nothing that sets them apart.
              <List.Item key={index}>
                <bdi>{name ?? email ?? t('delete.someone')}</bdi> {name && email && <bdi>({email})</bdi>}
              </List.Item>
            ))}
          </List>
        </>
      )}
      {deletion.invites > 0 && (
        <Text size="sm" mt="sm">
          {t('delete.invites')}
        </Text>
      )}
    </>
  );
}
