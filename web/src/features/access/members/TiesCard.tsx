import { Anchor, Button, Text } from '@mantine/core';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { Row, Rows } from '@/components/Rows';
import { SectionCard } from '@/components/SectionCard';
import { recordPath } from '@/records/paths';
import { holdingsOfMember } from '../model/holdings';
import type { Member, TieKind } from '../model/types';
import { useAdministration } from '../shared/administration';
import { ChangeError } from '../shared/ChangeError';
import { FormDialog } from '../shared/FormDialog';
import { MissingRecord } from '../shared/MissingRecord';
import { refreshAdministration, useChange } from '../shared/queries';
import { type NamedRecord, TiePicker, tieableEntities } from '../shared/TiePicker';
import { useWords } from '../shared/useWords';
import { CardButton, Note, RowButton } from './parts';
import { useMemberChanges, useMemberForm } from './useMemberChanges';

const shownAtFirst = 6;

interface Props {
  member: Member;
  kind: TieKind;
}

export function TieDialog({ member, kind, entity, onClose }: Props & { entity?: string; onClose: () => void }) {
  const { t } = useTranslation('access');
  const { roles } = useAdministration();
  const changes = useMemberForm(member);
  const [records, setRecords] = useState<NamedRecord[]>([]);

  async function tieAll() {
    try {
      await changes.tie(kind, records);
    } catch (error) {
      // Those before the refused one were saved.
      void refreshAdministration();
      throw error;
    }
  }

  return (
    <FormDialog
      title={t(`ties.${kind}.dialog`)}
      submitLabel={t(`ties.${kind}.add`)}
      isDisabled={records.length === 0}
      onSubmit={tieAll}
      onClose={onClose}
    >
      <TiePicker
        kind={kind}
        label={t(`ties.${kind}.title`)}
        description={t(`ties.${kind}.hint`)}
        held={holdingsOfMember(roles, member)}
        startingEntity={entity}
        value={records}
        onChange={setRecords}
      />
      {kind === 'records' && entity && records.length === 0 && (
        <MissingRecord entity={entity} email={member.email} onCreated={(record) => setRecords([record])} />
      )}
    </FormDialog>
  );
}

export function TiesCard({ member, kind }: Props) {
  const { t } = useTranslation(['access', 'common']);
  const { matrix, delegation } = useAdministration();
  const words = useWords();
  const changes = useMemberChanges(member);
  const change = useChange();
  const [isAdding, setAdding] = useState(false);
  const [showsAll, setShowsAll] = useState(false);
  const refusal = delegation.manage(member);
  const ties = member[kind].toSorted((a, b) => (a.name ?? '').localeCompare(b.name ?? ''));
  const canAdd = tieableEntities(matrix, kind).length > 0;
  if (!canAdd && ties.length === 0) return null;

  return (
    <SectionCard
      title={t(`ties.${kind}.title`)}
      actions={
        canAdd && (
          <CardButton refusal={refusal} onClick={() => setAdding(true)}>
            {t(`ties.${kind}.add`)}
          </CardButton>
        )
      }
    >
      {ties.length === 0 && <Note>{t(`ties.${kind}.none`)}</Note>}
      <Rows>
        {(showsAll ? ties : ties.slice(0, shownAtFirst)).map((tie) => (
          <Row
            key={tie.id}
            actions={
              <RowButton
                refusal={refusal}
                color="red"
                disabled={change.isPending}
                aria-label={t('removeNamed', { name: tie.name ?? t('common:hiddenName') })}
                onClick={() => change.mutate(() => changes.untie(kind, tie))}
              >
                {t('common:actions.remove')}
              </RowButton>
            }
          >
            {tie.name ? (
              <Anchor component={Link} to={recordPath(tie.entity, tie.id)} size="sm" fw={600}>
                <bdi>{tie.name}</bdi>
              </Anchor>
            ) : (
              t('common:hiddenName')
            )}
            <Text size="xs" c="dimmed">
              {words.entity(tie.entity)}
            </Text>
          </Row>
        ))}
      </Rows>
      {!showsAll && ties.length > shownAtFirst && (
        <Button variant="subtle" size="xs" onClick={() => setShowsAll(true)}>
          {t('ties.showAll', { number: ties.length })}
        </Button>
      )}
      <ChangeError error={change.error} />
      {isAdding && <TieDialog member={member} kind={kind} onClose={() => setAdding(false)} />}
    </SectionCard>
  );
}
