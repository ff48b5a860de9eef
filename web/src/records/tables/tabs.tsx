import type { ReactNode } from 'react';
import { label } from '@/i18n/labels';
import type { RecordExtraProps } from '@/registry/feature';
import { byOrder, features } from '@/registry/features';
import type { Access, Entity } from '@/session/access';
import { DocumentsPanel } from '../documents/DocumentsPanel';
import { ChildTable } from './ChildTable';

interface Tab {
  key: string;
  label: string;
  panel: ReactNode;
}

/** The features' tabs for a record, then one for each readable table that none of them draws. */
export function tabsOf(entity: Entity, subject: RecordExtraProps, access: Access): Tab[] {
  const { rights, recordId } = subject;
  const own = features
    .flatMap((feature) => feature.recordTabs ?? [])
    .filter(({ allow }) => allow(access, entity.key, rights))
    .sort(byOrder)
    .map(({ key, label, panel: Panel }) => ({ key, label: label(), panel: <Panel {...subject} /> }));
  const claimed = features.flatMap((feature) => feature.claimedScopes ?? []);
  const generic = entity.tables
    .filter(({ scope }) => scope in rights.scopes && !claimed.includes(`${entity.key}.${scope}`))
    .filter((table) => !own.some(({ key }) => key === table.key))
    .map((table) => {
      const Panel = table.holdsFiles ? DocumentsPanel : ChildTable;
      const place = { entity: entity.key, recordId, table };
      const panel = (
        <Panel
          key={table.key}
          place={place}
          canWrite={rights.scopes[table.scope] === 'WRITE'}
          canExport={rights.actions.export}
        />
      );
      return { key: table.key, label: label(table.label), panel };
    });
  return [...own, ...generic];
}
