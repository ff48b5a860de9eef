import { Group, Stack } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { PageHeader } from '@/components/PageHeader';
import { Denied } from '@/components/refusals';
import { SectionCard } from '@/components/SectionCard';
import { label } from '@/i18n/labels';
import { isKeyOf } from '@/i18n/text';
import { EntityGate } from '@/records/EntityGate';
import { recordPath } from '@/records/paths';
import { type Entity, useAccess } from '@/session/access';
import { DownloadButton } from '../DownloadButton';
import { FilePicker } from '../FilePicker';
import en from '../locales/en';
import { Steps } from '../Steps';
import type { Upload } from '../upload';
import { SheetImport, spreadsheets, steps } from './SheetImport';

export default function SheetPage() {
  const { importable } = useAccess();
  return (
    <EntityGate>
      {(entity) => (importable.includes(entity.key) ? <Page entity={entity} /> : <Denied isPage />)}
    </EntityGate>
  );
}

function Page({ entity }: { entity: Entity }) {
  const { t } = useTranslation(['imports', 'common']);
  const [upload, setUpload] = useState<Upload>();
  return (
    <>
      <PageHeader
        title={t('titleOf', { records: label(entity.label) })}
        description={isKeyOf(en.about, entity.key) && t(`about.${entity.key}`)}
        back={{ to: recordPath(entity.key), label: label(entity.label) }}
      />
      {upload ? (
        <SheetImport entity={entity} upload={upload} onPick={setUpload} onRestart={() => setUpload(undefined)} />
      ) : (
        <Stack>
          <Steps steps={steps} current="file" />
          <SectionCard title={t('file.title')} description={t('file.lead')}>
            <FilePicker label={t('file.choose')} hint={t('file.hint')} accept={spreadsheets} onPick={setUpload} />
          </SectionCard>
          <SectionCard title={t('template.title')} description={t('template.lead')}>
            <Group gap="xs">
              {(['xlsx', 'csv'] as const).map((format) => (
                <DownloadButton key={format} path={[entity.key, 'import', 'template']} format={format}>
                  {t(`common:export.${format}`)}
                </DownloadButton>
              ))}
            </Group>
          </SectionCard>
        </Stack>
      )}
    </>
  );
}
