import { Card, Stack, Tabs } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Suspense, useEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useSearchParams } from 'react-router';
import type { OpenRecord } from '@/api/records';
import { sensitiveScope } from '@/api/scopes';
import { PageHeader } from '@/components/PageHeader';
import { Loaded } from '@/components/states';
import { useFormat } from '@/i18n/format';
import { label } from '@/i18n/labels';
import { DeleteButton } from '@/records/DeleteButton';
import { EntityGate } from '@/records/EntityGate';
import { History } from '@/records/history/History';
import { LinkSection } from '@/records/LinkSection';
import { linkRights } from '@/records/links';
import { MissingDetails } from '@/records/MissingDetails';
import { nameOf } from '@/records/names';
import { recordPath } from '@/records/paths';
import { RecordPhoto } from '@/records/photos/RecordPhoto';
import { recordQuery } from '@/records/queries';
import classes from '@/records/records.module.css';
import { ScopeSection } from '@/records/ScopeSection';
import { SensitiveSection } from '@/records/SensitiveSection';
import { tabsOf } from '@/records/tables/tabs';
import { features } from '@/registry/features';
import { type Entity, useAccess } from '@/session/access';

export default function RecordPage() {
  return <EntityGate>{(entity, id) => <Fetched entity={entity} id={id} />}</EntityGate>;
}

function Fetched({ entity, id }: { entity: Entity; id: string }) {
  const query = useQuery(recordQuery(entity.key, id));
  return (
    <Loaded query={query} isPage>
      {(open) => <RecordView entity={entity} open={open} />}
    </Loaded>
  );
}

function RecordView({ entity, open }: { entity: Entity; open: OpenRecord }) {
  const { t } = useTranslation(['records', 'common']);
  const access = useAccess();
  const format = useFormat();
  const [parameters, setParameters] = useSearchParams();
  const [chosenScope, setEditing] = useState<string | null>(null);
  const { record, rights } = open;
  const name = nameOf(entity, record) || t('common:hiddenName');
  const scopes = entity.scopes.filter((scope) => scope.fields.length > 0 && scope.key in rights.scopes);
  const editing = scopes.find(({ key }) => key === chosenScope)?.key ?? null;
  const links = entity.links
    .map((link) => ({ link, entity: entity.key, id: record.id }))
    .map((end) => ({ end, ...linkRights(end, rights, access) }))
    .filter(({ canSee }) => canSee);
  const extras = features
    .flatMap((feature) => feature.recordExtras ?? [])
    .filter(({ allow }) => allow(access, entity.key, rights));
  const summaries = features
    .flatMap((feature) => feature.recordSummaries ?? [])
    .filter(({ allow }) => allow(access, entity.key, rights));
  const limits = features.map((feature) => feature.recordLimits?.(entity.key, record, rights)).find(Boolean);
  const subject = { entity: entity.key, recordId: record.id, recordName: name, rights };
  const tabs = tabsOf(entity, subject, access);
  const tab = [...tabs.map(({ key }) => key), 'history'].find((key) => key === parameters.get('tab')) ?? 'details';
  const tabList = useRef<HTMLDivElement>(null);
  // On a phone, a link can open a tab that is off the screen.
  useEffect(() => {
    if (tab !== 'details')
      tabList.current?.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [tab]);

  const details = (
    <div className={classes.record} data-beside={(links.length > 0 && scopes.length > 1) || undefined}>
      <Stack>
        {scopes.map((scope) => {
          const Section = scope.key === sensitiveScope ? SensitiveSection : ScopeSection;
          return <Section key={scope.key} {...{ entity, scope, open, limits, editing }} onEdit={setEditing} />;
        })}
      </Stack>
      <div className={classes.links}>
        {links.map(({ end, canChange }) => (
          <LinkSection key={end.link.to} end={end} canChange={canChange} />
        ))}
      </div>
    </div>
  );
  return (
    <>
      <PageHeader
        title={name}
        back={{ to: recordPath(entity.key), label: label(entity.label) }}
        leading={<RecordPhoto entity={entity} open={open} name={name} />}
        badges={<MissingDetails entity={entity} record={record} />}
        description={t('updatedAt', { time: format.dateTime(record.updatedAt) })}
        actions={
          <>
            {extras.map(({ key, extra: Extra }) => (
              <Suspense key={key}>
                <Extra {...subject} />
              </Suspense>
            ))}
            {rights.actions.delete && !limits?.isUndeletable && (
              <DeleteButton
                etag={open.etag}
                entity={entity.key}
                id={record.id}
                name={name}
                links={links.map(({ end }) => end)}
                disabled={access.isReadOnly || editing !== null}
              />
            )}
          </>
        }
      />
      {summaries.map(({ key, extra: Summary }) => (
        <Stack key={key} mb="md">
          <Suspense fallback={<div aria-busy />}>
            <Summary key={record.id} {...subject} />
          </Suspense>
        </Stack>
      ))}
      {entity.createAction === null ? (
        details
      ) : (
        <Tabs
          keepMounted={false}
          value={tab}
          onChange={(key) => setParameters(key && key !== 'details' ? { tab: key } : {}, { replace: true })}
        >
          <Tabs.List ref={tabList} mb="md" className={classes.tabs}>
            <Tabs.Tab value="details">{t('details')}</Tabs.Tab>
            {tabs.map((own) => (
              <Tabs.Tab key={own.key} value={own.key} disabled={editing !== null}>
                {own.label}
              </Tabs.Tab>
            ))}
            <Tabs.Tab value="history" disabled={editing !== null}>
              {t('history.title')}
            </Tabs.Tab>
          </Tabs.List>
          <Tabs.Panel value="details">{details}</Tabs.Panel>
          {tabs.map(({ key, panel }) => (
            <Tabs.Panel key={key} value={key}>
              <Suspense fallback={<div aria-busy />}>{panel}</Suspense>
            </Tabs.Panel>
          ))}
          <Tabs.Panel value="history">
            <Card>
              <History entity={entity} record={record} />
            </Card>
          </Tabs.Panel>
        </Tabs>
      )}
    </>
  );
}
