import { Button, Group, Text } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Row, Rows } from '@/components/Rows';
import { isolated } from '@/i18n/text';
import { TabLink } from '@/records/TabLink';
import { useAccess } from '@/session/access';
import { EntryDialog } from './EntryDialog';
import { type Entry, StatusBadge, useSignature } from './status';

export function AbsenceRows({ entries }: { entries: Entry[] }) {
  const { t } = useTranslation('attendance');
  const access = useAccess();
  const signature = useSignature();
  const [excusing, setExcusing] = useState<Entry>();
  return (
    <>
      <Rows>
        {entries.map((entry) => (
          <Row
            key={entry.id}
            actions={
              entry.status !== 'excused' &&
              access.canWrite('students', 'attendance') && (
                <Button size="xs" variant="default" disabled={access.isReadOnly} onClick={() => setExcusing(entry)}>
                  {t('excuse')}
                </Button>
              )
            }
          >
            <Group gap="xs">
              <TabLink entity="students" id={entry.studentId} tab="attendance" name={entry.studentName} />
              <StatusBadge status={entry.status} />
            </Group>
            <Text size="xs" c="dimmed">
              {[entry.className, entry.reason].map((text) => text && `${isolated(text)} · `)}
              {signature(entry)}
            </Text>
          </Row>
        ))}
      </Rows>
      {excusing && <EntryDialog entry={excusing} isExcusing onClose={() => setExcusing(undefined)} />}
    </>
  );
}
