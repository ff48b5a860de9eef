import { Badge, Button, Text } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import type { Schemas } from '@/api/types';
import { ConfirmDialog } from '@/components/ConfirmDialog';
import { type Column, PagedTable } from '@/components/PagedTable';
import { SectionCard } from '@/components/SectionCard';
import { useFormat } from '@/i18n/format';
import { label } from '@/i18n/labels';
import { isolated } from '@/i18n/text';
import { refreshRecords, usePage } from '@/records/queries';
import type { RecordExtraProps } from '@/registry/feature';
import { useAccess } from '@/session/access';
import { useSession } from '@/session/store';
import { AddButton } from '../AddButton';
import { mayChange, writes } from '../rights';
import { IssueDialog } from './IssueDialog';

type SupplierLink = Schemas['SupplierLink'];

const colours = { active: 'green', expired: 'gray', revoked: 'red', ended: 'gray' };

export default function LinksTab({ recordId, recordName, rights }: RecordExtraProps) {
  const { t } = useTranslation(['projects', 'records']);
  const format = useFormat();
  const [page, setPage] = useState(1);
  const [isIssuing, setIssuing] = useState(false);
  const query = usePage<SupplierLink>(['projects', recordId, 'supplier-links'], { page });
  const canWrite = writes(rights, 'expenses');
  const { user } = useSession();
  const columns: (Column<SupplierLink> | false)[] = [
    {
      title: label('Supplier'),
      cell: ({ supplier, message }) => (
        <>
          <Text size="sm" fw={600}>
            <bdi>{supplier}</bdi>
          </Text>
          <Text size="xs" c="dimmed" lineClamp={2} maw={420}>
            <bdi>{message}</bdi>
          </Text>
        </>
      ),
    },
    {
      title: label('Status'),
      cell: ({ status }) => (
        <>
          <Badge color={colours[status]} miw="max-content">
            {t(`links.status.${status}`)}
          </Badge>
          {status === 'ended' && (
            <Text size="xs" c="dimmed" maw={220} style={{ whiteSpace: 'normal' }}>
              {t('links.endedHint')}
            </Text>
          )}
        </>
      ),
    },
    {
      title: t('links.until'),
      cell: ({ status, revokedAt, expiresAt }) => status !== 'ended' && format.date(revokedAt ?? expiresAt),
    },
    { title: label('Issued by'), cell: ({ issuedByName }) => <bdi>{issuedByName}</bdi> },
    canWrite && {
      title: t('records:rows.actions'),
      kind: 'action',
      cell: (link) => mayChange(rights, 'expenses', link.issuedBy === user?.id) && <Revoke link={link} />,
    },
  ];
  return (
    <SectionCard
      title={t('links.title')}
      actions={canWrite && <AddButton label={t('links.new')} onClick={() => setIssuing(true)} />}
    >
      <Text size="sm" c="dimmed" mb="sm">
        {t('links.lead')}
      </Text>
      <PagedTable query={query} columns={columns} rowKey={({ id }) => id} empty={t('links.none')} onPage={setPage} />
      {isIssuing && <IssueDialog projectId={recordId} projectName={recordName} onClose={() => setIssuing(false)} />}
    </SectionCard>
  );
}

function Revoke({ link }: { link: SupplierLink }) {
  const { t } = useTranslation('projects');
  const { isReadOnly } = useAccess();
  const [isAsking, setAsking] = useState(false);
  const title = t('links.revokeOne', { name: isolated(link.supplier) });

  async function revoke() {
    await callPath('POST', ['projects', link.projectId, 'supplier-links', link.id, 'revoke']);
    await refreshRecords();
  }
  return (
    <>
      {/* An ended link would work again if its issuer's access came back. */}
      {['active', 'ended'].includes(link.status) && (
        <Button variant="default" size="xs" aria-label={title} disabled={isReadOnly} onClick={() => setAsking(true)}>
          {t('links.revoke')}
        </Button>
      )}
      <ConfirmDialog
        opened={isAsking}
        title={title}
        confirmLabel={t('links.revoke')}
        isDestructive
        onConfirm={revoke}
        onClose={() => setAsking(false)}
      >
        {t('links.revokeHint')}
      </ConfirmDialog>
    </>
  );
}
