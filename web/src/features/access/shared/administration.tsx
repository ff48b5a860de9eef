import { useQuery } from '@tanstack/react-query';
import { createContext, type ReactNode, use, useMemo } from 'react';
import { Loaded } from '@/components/states';
import { useAccess } from '@/session/access';
import { Delegation } from '../model/delegation';
import type { Matrix, Role } from '../model/types';
import { basicsQuery } from './queries';

interface Administration {
  matrix: Matrix;
  roles: Role[];
  delegation: Delegation;
}

const Context = createContext<Administration | null>(null);

/** Loads what every page here needs: what can be given, the roles, and what the caller may give. */
export function WithAdministration({ children }: { children: ReactNode }) {
  const { isReadOnly } = useAccess();
  const basics = useQuery(basicsQuery);
  const value = useMemo(() => {
    if (!basics.data) return null;
    const { matrix, roles, own } = basics.data;
    const actor = { tenantRole: own.tenantRole, policy: own.delegation, isReadOnly };
    return { matrix, roles, delegation: new Delegation(actor, matrix, roles) };
  }, [basics.data, isReadOnly]);
  return (
    <Loaded query={basics} isPage>
      {() => <Context value={value}>{children}</Context>}
    </Loaded>
  );
}

export function useAdministration(): Administration {
  const value = use(Context);
  if (!value) throw new Error('useAdministration needs WithAdministration');
  return value;
}
