import { Badge, Button, FileButton, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { fileProblem } from '@/components/FileField';
import { Money } from '@/components/Money';
import { Row, Rows } from '@/components/Rows';
import { SectionCard } from '@/components/SectionCard';
import { useFormat } from '@/i18n/format';
import { Refusal } from './Refusal';
import type { Submission, VendorApi } from './vendor';

interface Props {
  vendor: VendorApi;
  onSettled: () => Promise<unknown>;
}

const colours = { pending: 'yellow', approved: 'green', rejected: 'red' };

export function Submissions({
  submissions,
  isStale,
  ...props
}: Props & { submissions: Submission[]; isStale: boolean }) {
  const { t } = useTranslation('supplier');
  const format = useFormat();
  return (
    <SectionCard
      title={t('list.title')}
      description={t(isStale ? 'list.stale' : submissions.length > 0 ? 'list.lead' : 'list.none')}
    >
      {submissions.length > 0 && (
        <Rows>
          {submissions.map((sent) => (
            <Row
              key={sent.id}
              actions={
                <Stack gap={4} align="flex-end" fz="sm" fw={600}>
                  <Money amount={sent.amount} currency={sent.currency} />
                  <Badge color={colours[sent.status]}>{t(`status.${sent.status}`)}</Badge>
                </Stack>
              }
            >
              <Text size="sm" fw={600} style={{ overflowWrap: 'anywhere' }}>
                <bdi>{sent.description}</bdi>
              </Text>
              <Text size="xs" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
                {sent.reference && (
                  <>
                    <bdi>{sent.reference}</bdi> ·{' '}
                  </>
                )}
                {format.date(sent.invoicedOn)} · {t(sent.hasFile ? 'list.hasFile' : 'list.noFile')}
              </Text>
              {sent.rejectionReason && (
                <Text size="sm" mt={4} style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
                  {t('list.reason')} <bdi>{sent.rejectionReason}</bdi>
                </Text>
              )}
              {!sent.hasFile && sent.status === 'pending' && <Attach id={sent.id} {...props} />}
            </Row>
          ))}
        </Rows>
      )}
    </SectionCard>
  );
}

/** A second chance for a file that did not arrive with its invoice. */
function Attach({ id, vendor, onSettled }: Props & { id: string }) {
  const { t } = useTranslation('supplier');
  const [problem, setProblem] = useState<string>();
  const forgetFile = useRef<() => void>(null);
  const attach = useMutation({ mutationFn: (file: File) => vendor.attach(id, file), onSettled: () => onSettled() });

  function take(file: File | null) {
    if (!file) return;
    const found = fileProblem(file);
    setProblem(found);
    if (!found) attach.mutate(file);
    forgetFile.current?.();
  }
  return (
    <Stack gap="xs" mt="xs" align="flex-start">
      <FileButton resetRef={forgetFile} onChange={take}>
        {(props) => (
          <Button {...props} variant="light" size="xs" loading={attach.isPending}>
            {t('list.attach')}
          </Button>
        )}
      </FileButton>
      {problem && (
        <Text role="alert" size="xs" c="var(--mantine-color-error)">
          {problem}
        </Text>
      )}
      <Refusal error={attach.error} />
    </Stack>
  );
}
