import { Button, Stack, Switch } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { ListCard } from '@/components/ListCard';
import { PageHeader } from '@/components/PageHeader';
import { Rows } from '@/components/Rows';
import { useListState } from '@/components/useListState';
import { useAccess } from '@/session/access';
import { KeyRow } from './KeyRow';
import { NewKeyDialog } from './NewKeyDialog';
import { useKeys, type Whose } from './queries';

export default function KeysPage() {
  const { t } = useTranslation('apiKeys');
  const { isManager, isReadOnly, profile } = useAccess();
  const address = useListState();
  const [isMaking, setMaking] = useState(false);
  const withEnded = address.get('ended') === 'true';
  const isMember = profile.membership.memberId !== null;
  return (
    <>
      <PageHeader
        title={t('title')}
        description={t('lead')}
        actions={
          isMember && (
            <Button
              leftSection={<IconPlus size={16} aria-hidden />}
              disabled={isReadOnly}
              onClick={() => setMaking(true)}
            >
              {t('new.action')}
            </Button>
          )
        }
      />
      <Switch
        mb="md"
        label={t('withEnded')}
        checked={withEnded}
        onChange={({ currentTarget }) => address.set({ ended: currentTarget.checked ? 'true' : null })}
      />
      <Stack key={String(withEnded)}>
        {isMember && <KeysCard whose="own" withEnded={withEnded} />}
        {isManager && <KeysCard whose="managed" withEnded={withEnded} />}
      </Stack>
      {isMaking && <NewKeyDialog onClose={() => setMaking(false)} />}
    </>
  );
}

function KeysCard({ whose, withEnded }: { whose: Whose; withEnded: boolean }) {
  const { t } = useTranslation('apiKeys');
  const [page, setPage] = useState(1);
  const keys = useKeys(whose, { page, status: withEnded ? undefined : 'active' });
  return (
    <ListCard
      title={t(`${whose}.title`)}
      description={t(`${whose}.hint`)}
      query={keys}
      empty={t(withEnded ? 'none' : 'noneActive')}
      onPage={setPage}
    >
      {(rows) => (
        <Rows>
          {rows.map((row) => (
            <KeyRow key={row.id} apiKey={row} whose={whose} />
          ))}
        </Rows>
      )}
    </ListCard>
  );
}
