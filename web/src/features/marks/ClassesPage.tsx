import { Card, SimpleGrid, Stack, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Schemas } from '@/api/types';
import { ListCard } from '@/components/ListCard';
import { PageHeader } from '@/components/PageHeader';
import { SearchInput } from '@/components/SearchInput';
import tile from '@/components/Tile.module.css';
import { useListState } from '@/components/useListState';
import { usePage } from '@/records/queries';
import { useAccess } from '@/session/access';
import OwnClassesCard from './OwnClassesCard';
import { teaches } from './teaches';

export default function ClassesPage() {
  const { t } = useTranslation(['marks', 'common']);
  const list = useListState();
  const query = usePage<Schemas['Named']>(['classes', 'names'], { q: list.q, page: list.page, limit: 48 });
  return (
    <>
      <PageHeader
        title={t('title')}
        description={t('lead')}
        actions={<SearchInput value={list.q} onChange={(q) => list.set({ q })} />}
      />
      <Stack>
        {teaches(useAccess()) && !list.q && <OwnClassesCard />}
        <ListCard
          title={t('allClasses')}
          query={query}
          empty={t(list.q ? 'common:noMatches' : 'noClasses')}
          onPage={list.setPage}
        >
          {(rows) => (
            <SimpleGrid cols={{ base: 2, md: 4 }} spacing="sm">
              {rows.map(({ id, name, hint }) => (
                <Card key={id} component={Link} to={`/marks/${id}`} className={tile.tile} padding="md">
                  <Text fw={600}>
                    <bdi>{name}</bdi>
                  </Text>
                  <Text size="xs" c="dimmed">
                    <bdi>{hint}</bdi>
                  </Text>
                </Card>
              ))}
            </SimpleGrid>
          )}
        </ListCard>
      </Stack>
    </>
  );
}
