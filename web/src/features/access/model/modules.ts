import { entityOf, type Holding, holdingsOfRoles } from './holdings';
import type { Matrix, Member, Role } from './types';

/** A module that the matrix does not list is always on. */
export function isDormant(matrix: Matrix, module: string): boolean {
  return matrix.modules.some(({ key, isEntitled }) => key === module && !isEntitled);
}

/** The modules with those they need, in the catalogue's order. */
export function withNeeded(matrix: Matrix, keys: string[]): string[] {
  const needed = matrix.modules.flatMap(({ key, needs }) => (keys.includes(key) ? [key, ...needs] : []));
  return matrix.modules.map(({ key }) => key).filter((key) => needed.includes(key));
}

/** Takes a module away, and those that need it. */
export function withoutModule(matrix: Matrix, keys: string[], taken: string): string[] {
  const dependants = matrix.modules.filter(({ needs }) => needs.includes(taken)).map(({ key }) => key);
  return keys.filter((key) => key !== taken && !dependants.includes(key));
}

/** The tenant's modules without which some of the holdings have no effect. */
export function modulesFor(matrix: Matrix, holdings: Holding[]): string[] {
  const touched = holdings.flatMap(({ permission }) => entityOf(matrix, permission)?.module ?? []);
  return withNeeded(
    matrix,
    touched.filter((module) => !isDormant(matrix, module)),
  );
}

/** The modules that the holdings need and the member lacks. An owner lacks none. */
export function modulesLacking(matrix: Matrix, holdings: Holding[], member: Pick<Member, 'tenantRole' | 'modules'>) {
  if (member.tenantRole === 'TENANT_SUPERADMIN') return [];
  return modulesFor(matrix, holdings).filter((key) => !member.modules.includes(key));
}

/** What the role gives with the modules that the tenant has. */
export function holdingsInEffect(matrix: Matrix, roles: Role[], role: Role): Holding[] {
  return holdingsOfRoles(roles, [role.key]).filter(({ permission }) => {
    const entity = entityOf(matrix, permission);
    return entity !== undefined && !isDormant(matrix, entity.module);
  });
}

export const hasEffect = (matrix: Matrix, roles: Role[], role: Role) =>
  holdingsInEffect(matrix, roles, role).length > 0;
