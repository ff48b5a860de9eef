import { Button, Loader } from '@mantine/core';
import { IconUserPlus } from '@tabler/icons-react';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/api/client';
import { groupOf } from '@/api/records';
import { notifyError } from '@/components/notify';
import { placedFields } from '@/records/fields';
import { recordQuery } from '@/records/queries';
import type { RecordExtraProps } from '@/registry/feature';
import { useAccess } from '@/session/access';
import { Delegation } from '../model/delegation';
import { holdingsOfRoles } from '../model/holdings';
import { modulesFor } from '../model/modules';
import { rolesMadeFor } from '../model/recordRoles';
import { basicsQuery, refreshAdministration } from '../shared/queries';
import { type Opening, RecordInviteDialog } from './RecordInviteDialog';
import { standingOf } from './recordStanding';

/** Invites the person behind a record in one click, and asks only where something is lacking. */
export default function RecordInviteButton({ entity, recordId: id, recordName: name }: RecordExtraProps) {
  const { t } = useTranslation('access');
  const access = useAccess();
  const queryClient = useQueryClient();
  const [opening, setOpening] = useState<Opening | null>(null);

  function emailOnRecord() {
    const form = access.entity(entity);
    const field = form && placedFields(form).find(({ type }) => type === 'email');
    const record = queryClient.getQueryData(recordQuery(entity, id).queryKey)?.record;
    return String((field && record && groupOf(record, field.scope.key)?.[field.key]) ?? '');
  }

  async function begin(): Promise<Opening> {
    const email = emailOnRecord();
    const [standing, { matrix, roles, own }] = await Promise.all([
      standingOf({ entity, id, email }),
      queryClient.fetchQuery(basicsQuery),
    ]);
    const delegation = new Delegation(
      { tenantRole: own.tenantRole, policy: own.delegation, isReadOnly: false },
      matrix,
      roles,
    );
    const role = rolesMadeFor(entity, roles).find((candidate) => !delegation.giveRole(candidate));
    const start = { email, roles: role ? [role.key] : [], record: { entity, id, name } };
    if (standing || !email || !role) return { start, standing };
    const modules = modulesFor(matrix, holdingsOfRoles(roles, start.roles)).filter(
      (key) => !delegation.giveModules([key]),
    );
    const body = { email, roles: start.roles, modules, records: [{ entity, id }] };
    const issued = await unwrap(api.POST('/api/v1/admin/invites', { body }));
    void refreshAdministration();
    return { start, issued };
  }
  const invite = useMutation({ mutationFn: async () => setOpening(await begin()), onError: notifyError });

  return (
    <>
      <Button
        variant="default"
        leftSection={invite.isPending ? <Loader size={16} /> : <IconUserPlus size={16} aria-hidden />}
        disabled={access.isReadOnly}
        // Not `loading`, which takes the focus that the dialog must give back.
        onClick={() => invite.isPending || invite.mutate()}
      >
        {t('fromRecord.action')}
      </Button>
      {opening && <RecordInviteDialog opening={opening} onChange={setOpening} />}
    </>
  );
}
