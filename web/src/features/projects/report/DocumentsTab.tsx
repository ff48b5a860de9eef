import { Box, Button, Card, Group, Stack, Text, Title } from '@mantine/core';
import { IconFileAnalytics, IconPrinter } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { DocumentsPanel } from '@/records/documents/DocumentsPanel';
import type { RecordExtraProps } from '@/registry/feature';
import { useAccess } from '@/session/access';
import { useSession } from '@/session/store';
import { usePlace } from '../queries';
import { mayChange, reportScopes, writes } from '../rights';
import { ReportDialog } from './ReportDialog';
import { reportPath } from './useReport';

export default function DocumentsTab({ recordId, rights }: RecordExtraProps) {
  const { t } = useTranslation('projects');
  const { isReadOnly } = useAccess();
  const { user } = useSession();
  const place = usePlace(recordId, 'documents');
  const [isGenerating, setGenerating] = useState(false);
  const canWrite = writes(rights, 'documents');
  return (
    <Stack>
      {reportScopes.every((scope) => scope in rights.scopes) && (
        <Card>
          <Group>
            <Box flex="1 1 16rem">
              <Title order={2}>{t('report.title')}</Title>
              <Text size="sm" c="dimmed">
                {t('report.lead')}
              </Text>
            </Box>
            <Group gap="xs">
              <Button
                component={Link}
                to={reportPath(recordId)}
                variant="default"
                leftSection={<IconPrinter size={16} aria-hidden />}
              >
                {t('report.printable')}
              </Button>
              {canWrite && (
                <Button
                  leftSection={<IconFileAnalytics size={16} aria-hidden />}
                  disabled={isReadOnly}
                  onClick={() => setGenerating(true)}
                >
                  {t('report.generate')}
                </Button>
              )}
            </Group>
          </Group>
        </Card>
      )}
      <DocumentsPanel
        place={place}
        canWrite={canWrite}
        canExport={rights.actions.export}
        canChange={({ uploadedBy }) => mayChange(rights, 'documents', uploadedBy === user?.id)}
      />
      {isGenerating && <ReportDialog projectId={recordId} onClose={() => setGenerating(false)} />}
    </Stack>
  );
}
