import { Alert, Group, Stack, Text } from '@mantine/core';
import { IconLock, IconUserMinus } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import type { Schemas } from '@/api/types';
import { anyVersion } from '@/api/versions';
import { ConfirmDialog } from '@/components/ConfirmDialog';
import { IconButton } from '@/components/IconButton';
import { Initials } from '@/components/Initials';
import { notifySuccess } from '@/components/notify';
import { Pager } from '@/components/Pager';
import { Row, Rows } from '@/components/Rows';
import { SectionCard } from '@/components/SectionCard';
import { Loaded } from '@/components/states';
import { isolated } from '@/i18n/text';
import { refreshRecords, usePage } from '@/records/queries';
import type { RecordExtraProps } from '@/registry/feature';
import { useAccess } from '@/session/access';
import { AddButton } from '../AddButton';
import { AddMemberDialog } from './AddMemberDialog';
import { isKeptForAdmins } from './policy';

type Colleague = Schemas['Colleague'];

export default function MembersTab({ recordId, rights }: RecordExtraProps) {
  const { t } = useTranslation(['projects', 'common']);
  const { isReadOnly, profile } = useAccess();
  const [page, setPage] = useState(1);
  const [isAdding, setAdding] = useState(false);
  const [isRemoving, setRemoving] = useState(false);
  const [chosen, setChosen] = useState<Colleague | null>(null);
  // Refusals are audited, so the setting is learnt from an attempt and not asked for beforehand.
  const [isRefused, setRefused] = useState(false);
  const query = usePage<Colleague>(['projects', recordId, 'members'], { page });
  const canAssign = rights.actions.assign && !isRefused;
  const nameOf = (member: Colleague | null) => member?.name ?? t('common:hiddenName');
  const isSelf = (member: Colleague | null) => member?.id === profile.membership.memberId;

  async function remove() {
    try {
      await callPath('DELETE', ['projects', recordId, 'members', chosen?.id ?? ''], { etag: anyVersion });
    } catch (error) {
      if (isKeptForAdmins(error)) return setRefused(true);
      throw error;
    }
    notifySuccess(t('members.removed', { name: isolated(nameOf(chosen)) }));
    setPage(1);
    await refreshRecords();
  }
  const removeButton = (member: Colleague) => (
    <IconButton
      icon={IconUserMinus}
      label={t('members.remove', { name: isolated(nameOf(member)) })}
      disabled={isReadOnly}
      onClick={() => {
        setChosen(member);
        setRemoving(true);
      }}
    />
  );
  return (
    <SectionCard
      title={t('members.title')}
      description={t('members.lead')}
      actions={canAssign && <AddButton label={t('members.add')} onClick={() => setAdding(true)} />}
    >
      <Stack gap="xs">
        {isRefused && (
          <Alert color="yellow" icon={<IconLock aria-hidden />}>
            {t('members.keptForAdmins')}
          </Alert>
        )}
        <Loaded query={query}>
          {({ data, meta }) => (
            <div>
              {meta.total === 0 && (
                <Text size="sm" c="dimmed">
                  {t('members.none')}
                </Text>
              )}
              <Rows>
                {data.map((member) => (
                  <Row key={member.id} actions={canAssign && removeButton(member)}>
                    <Group gap="sm" wrap="nowrap">
                      <Initials name={nameOf(member)} />
                      <Text component="bdi" size="sm" fw={600}>
                        {nameOf(member)}
                      </Text>
                      {isSelf(member) && (
                        <Text size="xs" c="dimmed">
                          {t('you')}
                        </Text>
                      )}
                    </Group>
                  </Row>
                ))}
              </Rows>
              {meta.totalPages > 1 && <Pager meta={meta} onChange={setPage} />}
            </div>
          )}
        </Loaded>
      </Stack>
      {isAdding && !isRefused && (
        <AddMemberDialog projectId={recordId} onRefused={setRefused} onClose={() => setAdding(false)} />
      )}
      <ConfirmDialog
        opened={isRemoving}
        title={t('members.remove', { name: isolated(nameOf(chosen)) })}
        confirmLabel={t('common:actions.remove')}
        isDestructive
        onConfirm={remove}
        onClose={() => setRemoving(false)}
      >
        {t(isSelf(chosen) ? 'members.removeSelfHint' : 'members.removeHint')}
      </ConfirmDialog>
    </SectionCard>
  );
}
