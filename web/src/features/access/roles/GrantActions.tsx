import { Anchor, Checkbox, SimpleGrid, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/i18n/format';
import { useLabels } from '@/i18n/labels';
import type { Refusal } from '../model/delegation';
import { type DraftGrant, withScopePermissions } from '../model/draft';
import { covers, type Holding } from '../model/holdings';
import type { MatrixEntity } from '../model/types';
import { Reason } from '../shared/Reason';
import { useWords } from '../shared/useWords';
import classes from './editor.module.css';

interface Props {
  entity: MatrixEntity;
  grant: DraftGrant;
  /** All that the role gives, since any grant on the same records can meet an action's needs. */
  holdings: Holding[];
  isLocked: boolean;
  refusalOf: (given: Holding[]) => Refusal | undefined;
  onChange: (grant: DraftGrant) => void;
}

function Action({ action, ...props }: Props & { action: MatrixEntity['actions'][number] }) {
  const { entity, grant, holdings, isLocked, refusalOf, onChange } = props;
  const { t } = useTranslation('access');
  const { label } = useLabels();
  const { list } = useFormat();
  const words = useWords();
  const inReach = (permission: string) => ({ permission, reach: grant.reach });
  const isOn = grant.actions.includes(action.key);
  const refusal = refusalOf([inReach(`${entity.key}.${action.key}`)]);
  const lacking = action.requires.filter((permission) => !covers(holdings, inReach(permission)));
  const names = list(lacking.map(words.right));
  const needs = lacking.length > 0 && (
    <span className={isOn ? classes.caution : undefined}>
      {t(isOn ? 'editor.idleAction' : 'editor.needs', { names })}
    </span>
  );
  const others = grant.actions.filter((key) => key !== action.key);

  return (
    <div>
      <Checkbox
        label={label(action.label)}
        description={refusal ? <Reason refusal={refusal} isBlocking={isOn} /> : needs}
        checked={isOn}
        disabled={isLocked || (!isOn && refusal !== undefined)}
        classNames={isLocked ? { label: classes.lockedAction } : undefined}
        onChange={() => onChange({ ...grant, actions: isOn ? others : [...others, action.key] })}
      />
      {isOn && needs && !isLocked && !refusalOf(lacking.map(inReach)) && (
        <Anchor
          component="button"
          type="button"
          size="xs"
          fw={600}
          ms={32}
          onClick={() => onChange(withScopePermissions(grant, lacking))}
        >
          {t('editor.addNeeds')}
        </Anchor>
      )}
    </div>
  );
}

export function GrantActions(props: Props) {
  const { t } = useTranslation('access');
  const actions = props.entity.actions.filter(({ key }) => !props.isLocked || props.grant.actions.includes(key));
  if (actions.length === 0) return null;
  return (
    <div className={classes.actions}>
      <Text size="sm" fw={600} mb="xs">
        {t('editor.actions')}
      </Text>
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm">
        {actions.map((action) => (
          <Action key={action.key} action={action} {...props} />
        ))}
      </SimpleGrid>
    </div>
  );
}
