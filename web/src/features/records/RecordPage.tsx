import { Badge, Card, Stack, Tabs } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Suspense, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useSearchParams } from 'react-router';
import { groupOf, nameOf, recordPath } from '@/api/records';
import { PageHeader } from '@/components/PageHeader';
import { Loaded } from '@/components/states';
import { useFormat } from '@/i18n/format';
import { label } from '@/i18n/labels';
import { type Entity, useAccess } from '@/session/access';
import { byOrder, features } from '@/shell/features';
import { DeleteButton } from './DeleteButton';
import { EntityGate } from './EntityGate';
import { History } from './History';
import { LinkSection } from './LinkSection';
import { linkRights } from './links';
import { type OpenRecord, recordQuery } from './queries';
import { RecordAvatar } from './RecordAvatar';
import classes from './records.module.css';
import { ScopeSection } from './ScopeSection';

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
  const scopes = entity.scopes.filter((scope) => scope.fields.length > 0 && groupOf(record, scope.key));
  const editing = scopes.find(({ key }) => key === chosenScope)?.key ?? null;
  const missing = scopes.flatMap(({ key }) => (groupOf(record, key)?.missingFields ?? []) as string[]);
  const links = entity.links
    .map((link) => ({ link, entity: entity.key, id: record.id }))
    .map((end) => ({ end, ...linkRights(end, rights, access) }))
    .filter(({ canSee }) => canSee);
  const extras = features
    .flatMap((feature) => feature.recordExtras ?? [])
    .filter(({ allow }) => allow(access, entity.key, rights));
  const tabs = features
    .flatMap((feature) => feature.recordTabs ?? [])
    .filter(({ allow }) => allow(access, entity.key, rights))
    .sort(byOrder);
  const tab = [...tabs.map(({ key }) => key), 'history'].find((key) => key === parameters.get('tab')) ?? 'details';
  const subject = { entity: entity.key, recordId: record.id, recordName: name, rights };

  const details = (
    <div className={classes.record} data-beside={(links.length > 0 && scopes.length > 1) || undefined}>
      <Stack>
        {scopes.map((scope) => (
          <ScopeSection
            key={scope.key}
            entity={entity}
            scope={scope}
            open={open}
            editing={editing}
            onEdit={setEditing}
          />
        ))}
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
        leading={<RecordAvatar entity={entity.key} name={name} size={52} />}
        badges={missing.length > 0 && <Badge color="yellow">{t('missingCount', { count: missing.length })}</Badge>}
        description={t('updatedAt', { time: format.dateTime(record.updatedAt) })}
        actions={
          <>
            {extras.map(({ key, extra: Extra }) => (
              <Suspense key={key}>
                <Extra {...subject} />
              </Suspense>
            ))}
            {rights.actions.delete && (
              <DeleteButton
                entity={entity.key}
                id={record.id}
                name={name}
                disabled={access.isReadOnly || editing !== null}
              />
            )}
          </>
        }
      />
      {entity.createAction === null ? (
        details
      ) : (
        <Tabs
          value={tab}
          onChange={(key) => setParameters(key && key !== 'details' ? { tab: key } : {}, { replace: true })}
        >
          <Tabs.List mb="md">
            <Tabs.Tab value="details">{t('details')}</Tabs.Tab>
            {tabs.map((own) => (
              <Tabs.Tab key={own.key} value={own.key} disabled={editing !== null}>
                {own.label()}
              </Tabs.Tab>
            ))}
            <Tabs.Tab value="history" disabled={editing !== null}>
              {t('history.title')}
            </Tabs.Tab>
          </Tabs.List>
          <Tabs.Panel value="details">{details}</Tabs.Panel>
          {tabs.map(({ key, panel: Panel }) => (
            <Tabs.Panel key={key} value={key}>
              <Suspense fallback={<div aria-busy />}>{tab === key && <Panel {...subject} />}</Suspense>
            </Tabs.Panel>
          ))}
          <Tabs.Panel value="history">
            {tab === 'history' && (
              <Card>
                <History entity={entity} id={record.id} />
              </Card>
            )}
          </Tabs.Panel>
        </Tabs>
      )}
    </>
  );
}
