import { Badge, NativeSelect, SimpleGrid, Table, Text } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, callPath, unwrap } from '@/api/client';
import { queryClient } from '@/api/queryClient';
import type { Schemas } from '@/api/types';
import { OpenDialog } from '@/components/Dialog';
import { notifySuccess } from '@/components/notify';
import { Loaded } from '@/components/states';
import { fieldErrors } from '@/i18n/errors';
import { useFormat } from '@/i18n/format';
import { label } from '@/i18n/labels';
import { refreshRecords } from '@/records/queries';
import { RecordForm } from '@/records/RecordForm';
import { RecordPicker } from '@/records/RecordPicker';
import { isPlanned, plannedQuery } from './planned';

interface Props {
  curriculumId: string;
  onClose: () => void;
}

export function PresetDialog(props: Props) {
  const { t } = useTranslation('curricula');
  const presets = useQuery({
    queryKey: ['curriculum-presets'],
    queryFn: () => unwrap(api.GET('/api/v1/curricula/presets')),
  });
  return (
    <OpenDialog title={t('fromPreset')} onClose={props.onClose}>
      <Loaded query={presets}>{({ data }) => <PresetForm {...props} presets={data} />}</Loaded>
    </OpenDialog>
  );
}

function PresetForm({ curriculumId, presets, onClose }: Props & { presets: Schemas['CurriculumPreset'][] }) {
  const { t } = useTranslation('curricula');
  const { number } = useFormat();
  const [key, setKey] = useState(presets[0]?.key);
  const [gradeId, setGradeId] = useState<string | null>(null);
  const subjects = presets.find((preset) => preset.key === key)?.subjects ?? [];
  const planned = useQuery(plannedQuery(curriculumId, gradeId));
  const missing = subjects.filter(({ subjectLabel }) => !isPlanned(subjectLabel, planned.data ?? []));
  const add = useMutation({
    // Each is a request of its own. After a failure halfway, trying again adds only the rest.
    mutationFn: async () => {
      const stored = await queryClient.fetchQuery(plannedQuery(curriculumId, gradeId));
      for (const { subjectLabel, weeklyHours } of subjects.filter((one) => !isPlanned(one.subjectLabel, stored))) {
        const body = { curriculumId, gradeId: gradeId ?? undefined, subjectLabel: label(subjectLabel), weeklyHours };
        await callPath('POST', ['study-plans'], { body });
      }
    },
    onSettled: refreshRecords,
    onSuccess: () => {
      notifySuccess(t(missing.length > 0 ? 'added' : 'nothingNew'));
      onClose();
    },
  });
  return (
    <RecordForm
      error={add.error}
      placed={['gradeId']}
      isSaving={add.isPending}
      submitLabel={t('add')}
      onSubmit={add.mutate}
      onCancel={onClose}
    >
      <SimpleGrid cols={2}>
        <NativeSelect
          label={t('preset')}
          data={presets.map((preset) => ({ value: preset.key, label: label(preset.label) }))}
          value={key}
          onChange={(event) => setKey(event.currentTarget.value)}
        />
        <RecordPicker
          entity="grades"
          label={label('Grade')}
          openOnFocus={false}
          value={gradeId}
          error={fieldErrors(add.error).gradeId}
          onChange={setGradeId}
        />
      </SimpleGrid>
      <Table verticalSpacing={4} horizontalSpacing={0}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th>{label('Subject')}</Table.Th>
            <Table.Th ta="end">{label('Hours a week')}</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {subjects.map(({ subjectLabel, weeklyHours }) => (
            <Table.Tr key={subjectLabel}>
              <Table.Td>
                {label(subjectLabel)}
                {isPlanned(subjectLabel, planned.data ?? []) && (
                  <Badge color="gray" ms="xs">
                    {t('planned')}
                  </Badge>
                )}
              </Table.Td>
              <Table.Td ta="end">{number(weeklyHours)}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      <Text size="xs" c="dimmed">
        {t('hint')}
      </Text>
    </RecordForm>
  );
}
