import { Button, Group, Stack, Text, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconShieldCheck } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { api, unwrap } from '@/api/client';
import { Dialog } from '@/components/Dialog';
import { ErrorAlert } from '@/components/ErrorAlert';
import { withFormValues } from '@/components/formValues';
import { useAccess } from '@/session/access';
import { Verdict } from './Verdict';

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
  const { isReadOnly } = useAccess();
  const navigate = useNavigate();
  const [typed, setTyped] = useState('');
  const [isMalformed, setMalformed] = useState(false);
  const check = useMutation({
    mutationFn: (head: string) => unwrap(api.GET('/api/v1/admin/audit/verify', { params: { query: { head } } })),
  });
  const start = useMutation({
    mutationFn: (head: string) => unwrap(api.POST('/api/v1/admin/audit/verifications', { body: { head } })),
    onSuccess: () => navigate('/jobs'),
  });

  function verify(way: (head: string) => void) {
    const head = typed.replace(/\s/g, '').toLowerCase();
    // A head pasted only in part must not pass for tampering.
    const isWellFormed = /^([0-9a-f]{64})?$/.test(head);
    setMalformed(!isWellFormed);
    check.reset();
    start.reset();
    if (isWellFormed) way(head);
  }

  return (
    <form onSubmit={withFormValues(() => verify(check.mutate))}>
      <Stack>
        <Text size="sm">{t('verify.lead')}</Text>
        <TextInput
          value={typed}
          onChange={({ currentTarget }) => setTyped(currentTarget.value)}
          label={t('verify.keptHead')}
          description={t('verify.keptHeadHint')}
          error={isMalformed && t('verify.malformed')}
          dir="ltr"
          autoComplete="off"
          spellCheck={false}
          data-autofocus
        />
        <Group justify="flex-end">
          <Button
            variant="default"
            disabled={isReadOnly}
            loading={start.isPending}
            onClick={() => verify(start.mutate)}
          >
            {t('verify.inBackground')}
          </Button>
          <Button type="submit" loading={check.isPending}>
            {t('verify.action')}
          </Button>
        </Group>
        <ErrorAlert error={check.error ?? start.error} />
        {check.data && <Verdict verdict={check.data} wasCompared={check.variables !== ''} />}
      </Stack>
    </form>
  );
}
