// A small catalogue for the tests in this folder.
import type { Grant, Matrix, MatrixEntity, Role } from './types';

function entity(key: string, module: string, reaches: string[], scopes: string[], actions: string[]): MatrixEntity {
  return {
    key,
    label: key,
    module,
    reaches,
    reachLabels: {},
    reachLinks: reaches.includes('own') ? { own: key } : {},
    isAssignable: reaches.includes('assigned'),
    isLinkable: reaches.includes('own'),
    scopes: scopes.map((scope) => ({ key: scope, label: scope, description: '', fields: [] })),
    actions: actions.map((action) => ({ key: action, label: action, requires: [] })),
  };
}

export const matrix: Matrix = {
  modules: [
    { key: 'school', label: 'School', needs: [], isEntitled: true },
    { key: 'students', label: 'Students', needs: ['school'], isEntitled: true },
    { key: 'projects', label: 'Projects', needs: [], isEntitled: false },
  ],
  entities: [
    entity('students', 'students', ['all', 'own', 'assigned'], ['identity', 'fees'], ['create', 'export']),
    entity('rooms', 'school', ['all'], ['configuration'], []),
    entity('projects', 'projects', ['all', 'assigned'], ['details'], []),
  ],
};

export function grant(entityKey: string, reach: string, scopes: Grant['scopes'], actions: string[] = []): Grant {
  return { entity: entityKey, reach, scopes, actions };
}

export function role(key: string, grants: Grant[], inherits: string[] = []): Role {
  const flags = { isPreset: false, isDefault: false, etag: '', createdBy: null, createdAt: null, updatedAt: null };
  return { id: key, key, label: key, description: null, profile: 'staff', newScopes: [], grants, inherits, ...flags };
}
