import { Stack, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { SectionCard } from '@/components/SectionCard';
import { Loaded } from '@/components/states';
import { useFormat } from '@/i18n/format';
import { type LinkRow, usePage } from '../records/queries';
import { RecordLine } from '../records/RecordLine';
import classes from '../records/records.module.css';

/** The access profile does not name a member's own record, but a teacher who sees just one sees their own. */
export function ClassesCard() {
  const teachers = usePage(['teachers'], { limit: 1 }).data;
  const own = teachers?.meta.total === 1 && teachers.data[0];
  return own && <ClassesOf teacherId={own.id} />;
}

function ClassesOf({ teacherId }: { teacherId: string }) {
  const { t } = useTranslation('home');
  const today = useFormat().today();
  const links = usePage<LinkRow>(['teachers', teacherId, 'classes'], { limit: 200 });
  const current = links.data?.data.filter(({ validUntil }) => !validUntil || validUntil > today) ?? [];
  return (
    <SectionCard title={t('yourClasses')}>
      <Loaded query={links}>
        {() => (
          <Stack gap="sm">
            {current.length === 0 && (
              <Text size="sm" c="dimmed">
                {t('none')}
              </Text>
            )}
            {current.map(({ id, name }) => (
              <div key={id} className={classes.row}>
                <RecordLine entity="classes" id={id} name={name} />
              </div>
            ))}
          </Stack>
        )}
      </Loaded>
    </SectionCard>
  );
}
