import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { groupOf } from '@/api/records';
import { Loaded } from '@/components/states';
import { nameOf } from '@/records/names';
import { recordQuery } from '@/records/queries';
import { ScopeSection } from '@/records/ScopeSection';
import { useAccess } from '@/session/access';

const reworded = ['allowEmail', 'allowPhone', 'allowPost'] as const;

/** The record's own sections for contacts and consent, reworded for the person whom they describe. */
export function OwnDetails({ donorId }: { donorId: string }) {
  const { t } = useTranslation('giving');
  const donors = useAccess().entity('donors');
  const [editing, setEditing] = useState<string | null>(null);
  return (
    <Loaded query={useQuery(recordQuery('donors', donorId))}>
      {(open) =>
        (['contacts', 'consent'] as const).map((key) => {
          const scope = donors?.scopes.find((one) => one.key === key);
          if (!donors || !scope || !groupOf(open.record, key)) return null;
          const fields = scope.fields.map((field) => {
            const known = reworded.find((one) => one === field.key);
            return known ? { ...field, label: t(`portal.${known}`) } : field;
          });
          const description = t(`portal.${key}Hint`, { name: `\u2068${nameOf(donors, open.record)}\u2069` });
          return (
            <ScopeSection
              key={key}
              entity={donors}
              scope={{ ...scope, fields, label: t(`portal.${key}`), description }}
              open={open}
              editing={editing}
              onEdit={setEditing}
            />
          );
        })
      }
    </Loaded>
  );
}
