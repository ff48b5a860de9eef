import { Anchor, Button, Group, Stack, Text, ThemeIcon } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { PageHeader } from '@/components/PageHeader';
import { Row, Rows } from '@/components/Rows';
import { SectionCard } from '@/components/SectionCard';
import { label } from '@/i18n/labels';
import { isKeyOf } from '@/i18n/text';
import { iconOf } from '@/records/entityOptions';
import { type Entity, useAccess } from '@/session/access';
import { DownloadButton } from './DownloadButton';
import en from './locales/en';

function EntityRow({ entity }: { entity: Entity }) {
  const { t } = useTranslation('imports');
  const Picture = iconOf(entity.key);
  return (
    <Row>
      <Group wrap="nowrap">
        <ThemeIcon variant="light" size={36} radius="xl">
          <Picture size={18} stroke={1.7} aria-hidden />
        </ThemeIcon>
        <div>
          <Anchor component={Link} to={`/imports/${entity.key}`} fw={600}>
            {t('titleOf', { records: label(entity.label) })}
          </Anchor>
          {isKeyOf(en.about, entity.key) && (
            <Text size="sm" c="dimmed">
              {t(`about.${entity.key}`)}
            </Text>
          )}
        </div>
      </Group>
    </Row>
  );
}

export default function ImportsPage() {
  const { t } = useTranslation('imports');
  const access = useAccess();
  return (
    <>
      <PageHeader title={t('title')} description={t('lead')} />
      <Stack>
        <SectionCard title={t('spreadsheets')} description={t('spreadsheetsHint')}>
          <Rows>
            {access.catalog
              .filter(({ key }) => access.importable.includes(key))
              .map((entity) => (
                <EntityRow key={entity.key} entity={entity} />
              ))}
          </Rows>
        </SectionCard>
        {access.importable.includes('students') && (
          <SectionCard title={t('roster.name')} description={t('roster.about')}>
            <Group gap="xs">
              <Button
                component={Link}
                to="/imports/roster"
                variant="default"
                leftSection={<IconUpload size={16} aria-hidden />}
              >
                {t('roster.title')}
              </Button>
              {access.can('students', 'export') && (
                <DownloadButton path={['students', 'export', 'roster']}>{t('roster.download')}</DownloadButton>
              )}
            </Group>
          </SectionCard>
        )}
      </Stack>
    </>
  );
}
