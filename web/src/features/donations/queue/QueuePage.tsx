import { Tabs } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '@/api/types';
import { PageHeader } from '@/components/PageHeader';
import { useListState } from '@/components/useListState';
import { usePage } from '@/records/queries';
import { useAccess } from '@/session/access';
import { useGifts } from '../useGifts';
import { Queue } from './Queue';
import { ofDraft, ofGift, toPostQuery } from './waiting';

const limit = 50;

function ToApprove() {
  const { page } = useListState();
  const drafts = usePage<Schemas['AwaitingDonation']>(['donations', 'approvals'], { page, limit });
  return <Queue key={page} step="approve" query={drafts} read={ofDraft} />;
}

function ToPost() {
  const { page } = useListState();
  return <Queue key={page} step="post" query={useGifts({ ...toPostQuery, page, limit })} read={ofGift} />;
}

export default function QueuePage() {
  const { t } = useTranslation('donations');
  const access = useAccess();
  const list = useListState();
  const steps = (['approve', 'post'] as const).filter((step) => access.can('donations', step));
  const open = steps.find((step) => step === list.get('tab')) ?? steps[0];
  return (
    <>
      <PageHeader title={t('queue.title')} description={t('queue.lead')} />
      <Tabs value={open} onChange={(tab) => list.set({ tab })}>
        <Tabs.List mb="md">
          {steps.map((step) => (
            <Tabs.Tab key={step} value={step}>
              {t(`${step}.tab`)}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {steps.map((step) => (
          <Tabs.Panel key={step} value={step}>
            {step === open && (step === 'approve' ? <ToApprove /> : <ToPost />)}
          </Tabs.Panel>
        ))}
      </Tabs>
    </>
  );
}
