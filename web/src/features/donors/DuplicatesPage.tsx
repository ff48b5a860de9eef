import { Button, Card, Group, Stack, Text } from '@mantine/core';
import { IconCopyCheck } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { EmptyState } from '@/components/EmptyState';
import { notifyError } from '@/components/notify';
import { PageHeader } from '@/components/PageHeader';
import { Pager } from '@/components/Pager';
import { Loaded } from '@/components/states';
import { useListState } from '@/components/useListState';
import { usePage } from '@/records/queries';
import { MergeDialog } from './MergeDialog';
import { PairCard } from './PairCard';
import { judge, namesOf, type Pair } from './pairs';

export default function DuplicatesPage() {
  const { t } = useTranslation('donors');
  const list = useListState();
  const pairs = usePage<Pair>(['donors', 'duplicates'], { page: list.page, limit: 10 });
  const [merging, setMerging] = useState<Pair | null>(null);
  // Nothing lists the pairs that were told apart, so a slip can be undone only here.
  const [distinguished, setDistinguished] = useState<Pair | null>(null);
  const undo = useMutation({
    mutationFn: (pair: Pair) => judge('DELETE', pair),
    onSuccess: () => setDistinguished(null),
    onError: notifyError,
  });
  return (
    <>
      <PageHeader title={t('duplicates.title')} description={t('duplicates.lead')} />
      <div role="status">
        {distinguished && (
          <Card mb="md" padding="sm">
            <Group justify="space-between" gap="xs">
              <Text size="sm">{t('duplicates.distinguished', namesOf(distinguished))}</Text>
              <Button
                autoFocus
                variant="default"
                size="xs"
                loading={undo.isPending}
                onClick={() => undo.mutate(distinguished)}
              >
                {t('duplicates.undo')}
              </Button>
            </Group>
          </Card>
        )}
      </div>
      <Loaded query={pairs}>
        {({ data, meta }) => (
          <>
            <Stack>
              {meta.total === 0 && (
                <Card>
                  <EmptyState
                    icon={IconCopyCheck}
                    title={t('duplicates.none')}
                    description={t('duplicates.noneHint')}
                  />
                </Card>
              )}
              {data.map((pair) => (
                <PairCard
                  key={pair.first.id + pair.second.id}
                  pair={pair}
                  onMerge={() => setMerging(pair)}
                  onDistinguished={() => setDistinguished(pair)}
                />
              ))}
            </Stack>
            {(meta.totalPages > 1 || meta.page > 1) && <Pager meta={meta} onChange={list.setPage} />}
          </>
        )}
      </Loaded>
      {merging && (
        <MergeDialog firstId={merging.first.id} secondId={merging.second.id} onClose={() => setMerging(null)} />
      )}
    </>
  );
}
