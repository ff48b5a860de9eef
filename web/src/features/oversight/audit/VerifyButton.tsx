import { Alert, Button, Group, Stack, Text, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconAlertTriangle, IconShieldCheck } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import type { Schemas } from '@/api/types';
import { CopyField } from '@/components/CopyField';
import { Dialog } from '@/components/Dialog';
import { ErrorAlert } from '@/components/ErrorAlert';
import { withFormValues } from '@/components/formValues';
import { useFormat } from '@/i18n/format';
import { problemText } from './problemText';

export function VerifyButton() {
  const { t } = useTranslation('oversight');
  const [isOpen, dialog] = useDisclosure();
  return (
    <>
      <Button leftSection={<IconShieldCheck size={16} aria-hidden />} onClick={dialog.open}>
        {t('verify.title')}
      </Button>
      <Dialog opened={isOpen} onClose={dialog.close} size="lg" title={t('verify.title')}>
        <Verification />
      </Dialog>
    </>
  );
}

function Verification() {
  const { t } = useTranslation('oversight');
  const [isMalformed, setMalformed] = useState(false);
  const check = useMutation({
    mutationFn: (head: string) => unwrap(api.GET('/api/v1/admin/audit/verify', { params: { query: { head } } })),
  });
  const submit = withFormValues((read) => {
    const head = read('head').replace(/\s/g, '').toLowerCase();
    // A head pasted only in part must not pass for tampering.
    const isWellFormed = /^([0-9a-f]{64})?$/.test(head);
    setMalformed(!isWellFormed);
    if (isWellFormed) check.mutate(head);
    else check.reset();
  });

  return (
    <form onSubmit={submit}>
      <Stack>
        <Text size="sm">{t('verify.lead')}</Text>
        <TextInput
          name="head"
          label={t('verify.keptHead')}
          description={t('verify.keptHeadHint')}
          error={isMalformed && t('verify.malformed')}
          dir="ltr"
          autoComplete="off"
          spellCheck={false}
          data-autofocus
        />
        <Group justify="flex-end">
          <Button type="submit" loading={check.isPending}>
            {t('verify.action')}
          </Button>
        </Group>
        <ErrorAlert error={check.error} />
        {check.data && <Verdict verdict={check.data} wasCompared={check.variables !== ''} />}
      </Stack>
    </form>
  );
}

function Verdict({ verdict, wasCompared }: { verdict: Schemas['TrailCheck']; wasCompared: boolean }) {
  const { t } = useTranslation('oversight');
  const { number } = useFormat();
  if (!verdict.intact) {
    return (
      <Alert color="red" icon={<IconAlertTriangle aria-hidden />} title={t('verify.damaged')}>
        {problemText(verdict.problem ?? '')} {t('verify.damagedHint')}
      </Alert>
    );
  }
  return (
    <>
      <Alert color="green" icon={<IconShieldCheck aria-hidden />} title={t('verify.intact')}>
        {t('verify.checked', { entries: number(verdict.entries) })} {wasCompared && t('verify.keptHeadFound')}
      </Alert>
      <CopyField label={t('verify.head')} description={t('verify.headHint')} value={verdict.head} rows={2} />
    </>
  );
}
