import { Anchor, Badge, Box, Checkbox, Group, Table, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { Initials } from '@/components/Initials';
import { useLabels } from '@/i18n/labels';
import { hasEnded } from '../model/holdings';
import type { MemberSummary } from '../model/types';
import { useAdministration } from '../shared/administration';
import { Reason } from '../shared/Reason';
import { useWords } from '../shared/useWords';
import { InactiveBadge, nameOfMember, WarningBadges } from './badges';

function Holdings({ member }: { member: MemberSummary }) {
  const { t } = useTranslation('access');
  const words = useWords();
  const roles = member.roles.filter(({ status }) => status !== 'ended');
  const exceptions = member.overrides.filter(({ validUntil }) => !hasEnded(validUntil)).length;
  return (
    <Group gap={4}>
      {roles.map(({ key, status }) => (
        <Badge key={key} color={status === 'active' ? undefined : 'gray'} maw={220}>
          <bdi>{words.role(key)}</bdi>
          {status === 'upcoming' && ` · ${t('member.upcoming')}`}
        </Badge>
      ))}
      {roles.length === 0 && (
        <Text size="sm" c="dimmed">
          {t('members.noRole')}
        </Text>
      )}
      {exceptions > 0 && <Badge color="blue">{t('members.exceptions', { count: exceptions })}</Badge>}
      <WarningBadges member={member} />
      <InactiveBadge member={member} />
    </Group>
  );
}

interface Props {
  members: MemberSummary[];
  selected: MemberSummary[];
  onSelect: (members: MemberSummary[]) => void;
}

export function MembersTable({ members, selected, onSelect }: Props) {
  const { t } = useTranslation('access');
  const { option } = useLabels();
  const { delegation } = useAdministration();
  const isSelected = (member: MemberSummary) => selected.some(({ id }) => id === member.id);
  const isOutOfReach = (member: MemberSummary) => delegation.manage(member)?.kind === 'rank';
  const selectable = members.filter((member) => !isOutOfReach(member));
  const isAll = selectable.length > 0 && selectable.every(isSelected);

  function select(changed: MemberSummary[], isOn: boolean) {
    const others = selected.filter(({ id }) => !changed.some((member) => member.id === id));
    onSelect(isOn ? [...others, ...changed] : others);
  }

  return (
    <Table highlightOnHover layout="fixed">
      <Table.Thead>
        <Table.Tr>
          <Table.Th w={40} pe={0}>
            <Checkbox
              aria-label={t('bulk.selectAll')}
              checked={isAll}
              indeterminate={!isAll && selectable.some(isSelected)}
              disabled={selectable.length === 0}
              onChange={() => select(selectable, !isAll)}
            />
          </Table.Th>
          <Table.Th>{t('members.member')}</Table.Th>
          <Table.Th visibleFrom="md">{t('roles.title')}</Table.Th>
          <Table.Th visibleFrom="md" w={140}>
            {t('members.rank')}
          </Table.Th>
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {members.map((member) => (
          <Table.Tr key={member.id} bg={isSelected(member) ? 'brand.0' : undefined}>
            <Table.Td pe={0}>
              <Checkbox
                aria-label={t('bulk.select', { name: nameOfMember(member) })}
                checked={isSelected(member)}
                disabled={isOutOfReach(member)}
                onChange={() => select([member], !isSelected(member))}
              />
            </Table.Td>
            <Table.Td>
              <Group gap="sm" wrap="nowrap">
                <Initials name={nameOfMember(member)} size={36} />
                <Box miw={0} style={{ overflowWrap: 'anywhere' }}>
                  <Anchor component={Link} to={`/members/${member.id}`} size="sm" fw={600}>
                    <bdi>{nameOfMember(member)}</bdi>
                  </Anchor>
                  <Text size="xs" c="dimmed">
                    <bdi>{member.email}</bdi>
                    <Text span inherit hiddenFrom="md">
                      {` · ${option(member.tenantRole)}`}
                    </Text>
                  </Text>
                  {isOutOfReach(member) && <Reason refusal={delegation.manage(member)} />}
                  <Box hiddenFrom="md" mt={4}>
                    <Holdings member={member} />
                  </Box>
                </Box>
              </Group>
            </Table.Td>
            <Table.Td visibleFrom="md">
              <Holdings member={member} />
            </Table.Td>
            <Table.Td visibleFrom="md">{option(member.tenantRole)}</Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}
