import { Button, Checkbox, Group, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import type { AnyRecord } from '@/api/records';
import type { Page } from '@/api/types';
import { ErrorAlert } from '@/components/ErrorAlert';
import { Pager } from '@/components/Pager';
import { SearchInput } from '@/components/SearchInput';
import { Loaded } from '@/components/states';
import { useFormat } from '@/i18n/format';
import { hintOf } from '@/records/hints';
import { nameOf } from '@/records/names';
import { usePage } from '@/records/queries';
import { useAccess } from '@/session/access';

async function idsOfAll(q: string) {
  const ids: string[] = [];
  for (let page = 1, last = 1; page <= last; page++) {
    const { data, meta } = (await callPath<Page<AnyRecord>>('GET', ['students'], { query: { q, page, limit: 200 } }))
      .data;
    ids.push(...data.map(({ id }) => id));
    last = meta.totalPages;
  }
  return ids;
}

export function StudentChooser({ chosen, onChange }: { chosen: string[]; onChange: (ids: string[]) => void }) {
  const { t } = useTranslation(['fees', 'common']);
  const { number } = useFormat();
  const entity = useAccess().entity('students');
  const [{ q, page }, setView] = useState({ q: '', page: 1 });
  const query = usePage(['students'], { q, page, limit: 10 });
  const all = useMutation({ mutationFn: idsOfAll, onSuccess: (ids) => onChange([...new Set([...chosen, ...ids])]) });
  return (
    <Stack gap="sm">
      <SearchInput
        value={q}
        onChange={(text) => setView({ q: text, page: 1 })}
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
      <Group gap="xs">
        <Button size="xs" variant="light" loading={all.isPending} onClick={() => all.mutate(q)}>
          {t('batch.selectAll', { total: number(query.data?.meta.total ?? 0) })}
        </Button>
        <Button size="xs" variant="subtle" disabled={chosen.length === 0} onClick={() => onChange([])}>
          {t('common:actions.clear')}
        </Button>
        <Text size="sm" ms="auto" aria-live="polite">
          {t('batch.selected', { total: number(chosen.length) })}
        </Text>
      </Group>
      <ErrorAlert error={all.error} />
      <Loaded query={query}>
        {({ data, meta }) => (
          <>
            {data.map((student) => (
              <Checkbox
                key={student.id}
                label={<bdi>{(entity && nameOf(entity, student)) || t('common:hiddenName')}</bdi>}
                description={<bdi>{hintOf(student)}</bdi>}
                checked={chosen.includes(student.id)}
                onChange={({ currentTarget }) =>
                  onChange(currentTarget.checked ? [...chosen, student.id] : chosen.filter((id) => id !== student.id))
                }
              />
            ))}
            <Pager meta={meta} onChange={(wanted) => setView({ q, page: wanted })} />
          </>
        )}
      </Loaded>
    </Stack>
  );
}
