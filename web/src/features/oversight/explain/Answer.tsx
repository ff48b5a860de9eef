import { Box, Card, Group, Text, ThemeIcon, Title } from '@mantine/core';
import { IconCheck, IconX } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import type { Schemas } from '@/api/types';
import { Rows } from '@/components/Rows';
import { Loaded } from '@/components/states';
import { useFormat } from '@/i18n/format';
import { RecordName } from '@/records/RecordName';
import { entityOfPermission, permissionText } from '../permissions';
import type { Question } from './question';
import { reasonText, remedyText } from './reasonText';

interface Props {
  matrix: Schemas['Matrix'];
  question: Question & { memberId: string; permission: string };
}

export function Answer({ matrix, question }: Props) {
  const { t } = useTranslation('oversight');
  const { date } = useFormat();
  const explanation = useQuery({
    queryKey: ['oversight', 'explain', question],
    queryFn: ({ signal }) => unwrap(api.GET('/api/v1/admin/explain', { params: { query: question }, signal })),
    // An earlier verdict must not show, even briefly, after access has been edited.
    gcTime: 0,
  });
  const permission = (name: string) => permissionText(matrix, name) ?? name;

  return (
    <Card>
      <Loaded query={explanation}>
        {({ allowed, reasons }) => (
          <>
            <Card.Section p="lg" m="calc(var(--card-padding) * -1)" mb={0} bg={allowed ? 'green.0' : 'red.0'}>
              <Group wrap="nowrap">
                <ThemeIcon size={48} radius="xl" color={allowed ? 'green.9' : 'red'}>
                  {allowed ? <IconCheck size={28} aria-hidden /> : <IconX size={28} aria-hidden />}
                </ThemeIcon>
                <Box miw={0} style={{ overflowWrap: 'anywhere' }}>
                  <Title order={2} fz={24}>
                    {t(allowed ? 'explain.allowed' : 'explain.refused')}
                  </Title>
                  <Text size="sm">
                    {permission(question.permission)}
                    {' · '}
                    {question.recordId ? (
                      <RecordName entity={entityOfPermission(question.permission)} id={question.recordId} isLink />
                    ) : (
                      t(allowed ? 'explain.onSomeRecords' : 'explain.onEveryRecord')
                    )}
                  </Text>
                </Box>
              </Group>
            </Card.Section>
            <Title order={3} mt="lg">
              {t('explain.reasons')}
            </Title>
            <Rows>
              {reasons.map((reason) => (
                <li key={reason.message}>
                  <Text>{reasonText(reason, { date, permission })}</Text>
                  <Text size="sm" c="dimmed">
                    {remedyText(reason)}
                  </Text>
                </li>
              ))}
            </Rows>
          </>
        )}
      </Loaded>
    </Card>
  );
}
