import { Button, Group, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import type { Schemas } from '@/api/types';
import { anyVersion } from '@/api/versions';
import { OpenDialog } from '@/components/Dialog';
import { ErrorAlert } from '@/components/ErrorAlert';
import { Initials } from '@/components/Initials';
import { notifySuccess } from '@/components/notify';
import { Row, Rows } from '@/components/Rows';
import { SearchInput } from '@/components/SearchInput';
import { Loaded } from '@/components/states';
import { isolated } from '@/i18n/text';
import { refreshRecords, usePage } from '@/records/queries';
import { isKeptForAdmins } from './policy';

interface Props {
  projectId: string;
  onRefused: (isRefused: true) => void;
  onClose: () => void;
}

export function AddMemberDialog({ projectId, onRefused, onClose }: Props) {
  const { t } = useTranslation(['projects', 'common']);
  const [q, setQ] = useState('');
  const query = usePage<Schemas['Colleague']>(['projects', projectId, 'assignable-members'], { q, limit: 7 });
  const add = useMutation({
    mutationFn: ({ id }: { id: string; name: string }) =>
      callPath('PUT', ['projects', projectId, 'members', id], { etag: anyVersion }),
    onSuccess: async (_, { name }) => {
      await refreshRecords();
      notifySuccess(t('members.added', { name: isolated(name) }));
      onClose();
    },
  });
  const isRefused = (!query.isFetching && isKeptForAdmins(query.error)) || isKeptForAdmins(add.error);
  useEffect(() => {
    if (isRefused) onRefused(true);
  }, [isRefused, onRefused]);

  return (
    <OpenDialog title={t('members.add')} onClose={onClose}>
      <Stack gap="xs">
        <Text size="sm" c="dimmed">
          {t('members.addHint')}
        </Text>
        <SearchInput data-autofocus value={q} onChange={setQ} />
        <ErrorAlert error={add.error} />
        <Loaded query={query}>
          {({ data, meta }) => (
            <div aria-busy={query.isPlaceholderData}>
              <Rows>
                {data.map(({ id, name: known }) => {
                  const name = known ?? t('common:hiddenName');
                  const button = (
                    <Button
                      variant="light"
                      size="xs"
                      aria-label={t('members.addOne', { name })}
                      loading={add.isPending && add.variables.id === id}
                      onClick={() => add.mutate({ id, name })}
                    >
                      {t('common:actions.add')}
                    </Button>
                  );
                  return (
                    <Row key={id} actions={button}>
                      <Group gap="sm" wrap="nowrap">
                        <Initials name={name} />
                        <bdi>{name}</bdi>
                      </Group>
                    </Row>
                  );
                })}
              </Rows>
              <Text size="sm" c="dimmed" mt="xs">
                {data.length === 0 && t('common:noMatches')}
                {meta.totalPages > 1 && t('common:typeForMore')}
              </Text>
            </div>
          )}
        </Loaded>
      </Stack>
    </OpenDialog>
  );
}
