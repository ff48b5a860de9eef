import { useQuery } from '@tanstack/react-query';
import { recordQuery } from '@/records/queries';
import type { RecordExtraProps } from '@/registry/feature';
import { Leaving } from './Leaving';

export default function LeavingBadge({ recordId }: RecordExtraProps) {
  const record = useQuery({ ...recordQuery('students', recordId), refetchOnMount: false }).data?.record;
  return record ? <Leaving student={record} /> : null;
}
