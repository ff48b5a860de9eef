import { Fragment, type ReactNode } from 'react';
import { useParams } from 'react-router';
import { Denied, NotFound } from '@/components/refusals';
import { type Entity, useAccess } from '@/session/access';

/** Finds the entity in the address, and starts its page afresh for each entity and record. */
export function EntityGate({ children }: { children: (entity: Entity, id: string) => ReactNode }) {
  const { entity: key = '', id = '' } = useParams();
  const access = useAccess();
  const entity = access.entity(key);
  if (!entity) return <NotFound isPage />;
  if (!access.canRead(key)) return <Denied isPage />;
  return <Fragment key={`${key}/${id}`}>{children(entity, id)}</Fragment>;
}
