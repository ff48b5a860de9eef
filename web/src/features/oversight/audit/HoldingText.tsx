import { useTranslation } from 'react-i18next';
import { useFormat } from '@/i18n/format';
import { label, option } from '@/i18n/labels';
import { RecordName } from '@/records/RecordName';
import { entityOfPermission, permissionText } from '../permissions';
import { useMatrix, useRoles } from '../queries';
import { moduleName } from '../settings/modules';
import type { Holding } from './holdings';

export function HoldingText({ field, holding }: { field: string; holding: Holding }) {
  const { t } = useTranslation('oversight');
  const { dateTime } = useFormat();
  const matrix = useMatrix().data;
  const roles = useRoles().data?.data;
  const { key, permission, effect, reach, entity, id, validFrom, validUntil } = holding;
  if (entity && id) return <RecordName entity={entity} id={id} isLink />;

  function nameOf(name: string) {
    if (field === 'roles' || field === 'inherits')
      return label(roles?.find((role) => role.key === name)?.label ?? name);
    if (field === 'grantablePermissions' || field === 'permissions') return permissionText(matrix, name) ?? name;
    return moduleName(name);
  }

  const reaches = matrix?.entities.find((listed) => listed.key === entityOfPermission(permission ?? ''))?.reachLabels;
  const parts = [
    effect && t(`audit.${effect}`),
    key && nameOf(key),
    permission && (permissionText(matrix, permission) ?? permission),
    reach && (reaches?.[reach] ? label(reaches[reach]) : option(reach)),
    validFrom && t('audit.validFrom', { date: dateTime(validFrom) }),
    validUntil && t('audit.validUntil', { date: dateTime(validUntil) }),
  ];
  return <bdi>{parts.filter(Boolean).join(' · ')}</bdi>;
}
