import { Text, type TextProps } from '@mantine/core';
import { IconEye } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { callPath } from '@/api/client';
import type { Schemas } from '@/api/types';
import { useAccess } from '@/session/access';
import { optionsOf } from '../entityOptions';
import { type FamilyRule, readersText } from './readersText';

interface Props extends TextProps {
  entity: string;
  scope: string;
  /** Absent for a record that is yet to be made, and for a form about several. */
  recordId?: string;
  family?: FamilyRule;
  /** The one field that the line is about, where it stands apart from its input. */
  about?: string;
}

/** Says who will read what is written under a scope. It fits a `description`, or stands on its own line. */
export function ReadBy({ entity, scope, recordId, family, about, ...text }: Props) {
  useTranslation('readers');
  const access = useAccess();
  // The records of most entities share one answer.
  const id = optionsOf(entity).hasReadersByRecord ? recordId : undefined;
  const { data, isLoading } = useQuery({
    queryKey: id ? ['records', entity, 'readers', id] : ['readers', entity],
    queryFn: async () => (await callPath<Schemas['Readership']>('GET', [entity, 'readers'], { query: { id } })).data,
    enabled: access.canRead(entity, scope),
    staleTime: 5_000,
  });
  const readers = data?.scopes.find((candidate) => candidate.scope === scope);
  if (!readers && !isLoading) return null;
  const knowsOpenness = id !== undefined && data?.scopes.some((other) => other.scope === 'details') === true;
  return (
    <Text component="span" display="block" size="xs" c="dimmed" mt={4} aria-busy={isLoading} {...text}>
      <IconEye size={14} style={{ verticalAlign: -3, marginInlineEnd: 4 }} aria-hidden />
      {about && `${about} · `}
      {readers && readersText(readers, { entity, family, knowsOpenness })}
    </Text>
  );
}
