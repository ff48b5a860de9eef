import { useQuery } from '@tanstack/react-query';
import { sensitiveScope } from '@/api/scopes';
import { SectionCard } from '@/components/SectionCard';
import { Loaded } from '@/components/states';
import { label } from '@/i18n/labels';
import { recordQuery } from './queries';
import { ScopeSection, type SectionProps } from './ScopeSection';

/** Fetches its own values while it is on the screen, so that a record's other tabs are no read of them. */
export function SensitiveSection(props: SectionProps) {
  const query = useQuery(recordQuery(props.entity.key, props.open.record.id, sensitiveScope));
  if (query.data) return <ScopeSection {...props} open={query.data} />;
  return (
    <SectionCard title={label(props.scope.label)}>
      <Loaded query={query}>{() => null}</Loaded>
    </SectionCard>
  );
}
