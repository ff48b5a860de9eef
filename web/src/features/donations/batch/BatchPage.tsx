import { Alert, Anchor, Button, Stack } from '@mantine/core';
import { useCallbackRef, useDisclosure } from '@mantine/hooks';
import { IconCircleCheck, IconPlus } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { callPath } from '@/api/client';
import { isAlreadySaved } from '@/api/errors';
import type { Schemas } from '@/api/types';
import { ConfirmDialog } from '@/components/ConfirmDialog';
import { Money } from '@/components/Money';
import { PageHeader } from '@/components/PageHeader';
import { SectionCard } from '@/components/SectionCard';
import { errorText, fieldErrors } from '@/i18n/errors';
import { recordPath } from '@/records/paths';
import { refreshRecords } from '@/records/queries';
import { useAccess } from '@/session/access';
import { BatchLine } from './BatchLine';
import classes from './batch.module.css';
import { check } from './check';
import { bodyOf, type Errors, isBlank, type Line, mostLines, placeErrors, tally } from './draft';
import { Expectations } from './Expectations';
import { Tally } from './Tally';
import { useDraft } from './useDraft';

const noErrors = placeErrors({}, []);

export default function BatchPage() {
  const { t } = useTranslation('donations');
  const { isReadOnly } = useAccess();
  const { draft, change, changeLine, addLine, clear } = useDraft();
  const [errors, setErrors] = useState(noErrors);
  const [isDiscarding, discarding] = useDisclosure();
  const page = useRef<HTMLDivElement>(null);
  const focus = (selector: string) => page.current?.querySelector<HTMLElement>(selector)?.focus();

  function show(found: Errors, sent: Line[]) {
    flushSync(() => setErrors(placeErrors(found, sent)));
    focus('[aria-invalid="true"]');
    // A wrong line is the likelier cause of a total that is off.
    focus('li :is([aria-invalid="true"], [role="alert"])');
  }

  const save = useMutation({
    mutationFn: async (_sent: Line[]) => {
      const request = { body: bodyOf(draft), headers: { 'Idempotency-Key': draft.retryKey } };
      const { data } = await callPath<Schemas['EnteredBatch']>('POST', ['donations', 'batches'], request);
      clear();
      void refreshRecords();
      return data;
    },
    onSuccess: () => {
      focus('input');
      window.scrollTo(0, 0);
    },
    onError: (error, sent) => show(fieldErrors(error), sent),
  });

  function submit() {
    const [found, { lines }] = [check(draft), tally(draft)];
    save.reset();
    show(found, lines);
    if (Object.keys(found).length === 0) save.mutate(lines);
  }

  function append() {
    flushSync(addLine);
    focus('li:last-child input');
  }

  const onNext = useCallbackRef((id: number) => {
    const next = draft.lines.find((line) => line.id > id);
    if (next) focus(`[data-line="${next.id}"] input`);
    else if (tally(draft).isBalanced || draft.lines.length >= mostLines) focus('[data-save]');
    else if (!draft.lines.some((line) => line.id === id && isBlank(line))) append();
  });
  const onChange = useCallbackRef((id: number, changes?: Partial<Line>) => {
    changeLine(id, changes);
    if (!changes) focus('[data-add]');
    setErrors(({ [id]: _, batch: { expectedCount, expectedTotal, ...batch }, ...others }) => ({ ...others, batch }));
  });

  return (
    <>
      <PageHeader title={t('batch.title')} description={t('batch.lead')} />
      <Stack ref={page}>
        {save.data && (
          <Alert color="green" icon={<IconCircleCheck aria-hidden />}>
            {t('batch.done', { count: save.data.ids.length })}{' '}
            <Money amount={save.data.total} currency={save.data.currency} /> ·{' '}
            <Anchor
              component={Link}
              to={`${recordPath('donations')}?filter[details.status]=draft`}
              inherit
              underline="always"
            >
              {t('batch.seeDrafts')}
            </Anchor>
          </Alert>
        )}
        <Stack renderRoot={(props) => <fieldset {...props} disabled={isReadOnly} />} m={0} p={0} bd={0} miw={0}>
          <Expectations
            draft={draft}
            errors={errors.batch}
            onChange={(changes) => {
              change(changes);
              setErrors((now) => ({ ...now, batch: {} }));
            }}
          />
          <SectionCard title={t('batch.lines')} description={t('batch.linesHint')}>
            <ol className={classes.lines}>
              {draft.lines.map((line, place) => (
                <BatchLine
                  key={`${draft.retryKey} ${line.id}`}
                  line={line}
                  number={place + 1}
                  currency={draft.currency}
                  terms={draft.terms}
                  errors={errors[line.id]}
                  onChange={onChange}
                  onNext={onNext}
                />
              ))}
            </ol>
            <Button
              data-add
              variant="light"
              size="xs"
              me="auto"
              leftSection={<IconPlus size={14} aria-hidden />}
              disabled={draft.lines.length >= mostLines}
              onClick={append}
            >
              {t('batch.add')}
            </Button>
          </SectionCard>
        </Stack>
        <Tally
          draft={draft}
          refusal={save.error && (isAlreadySaved(save.error) ? t('batch.already') : errorText(save.error))}
        >
          <Button variant="default" disabled={draft.lines.every(isBlank)} onClick={discarding.open}>
            {t('batch.discard')}
          </Button>
          <Button data-save disabled={isReadOnly} loading={save.isPending} onClick={submit}>
            {t('batch.save')}
          </Button>
        </Tally>
      </Stack>
      <ConfirmDialog
        opened={isDiscarding}
        title={t('batch.discardTitle')}
        confirmLabel={t('batch.discard')}
        isDestructive
        onConfirm={async () => {
          clear();
          save.reset();
          setErrors(noErrors);
        }}
        onClose={discarding.close}
      >
        {t('batch.discardHint')}
      </ConfirmDialog>
    </>
  );
}
