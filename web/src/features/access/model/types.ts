import type { Schemas } from '@/api/types';

export type Matrix = Schemas['Matrix'];
export type MatrixEntity = Schemas['MatrixEntity'];
export type Role = Schemas['Role'];
export type Grant = Schemas['Grant'];
export type Policy = Schemas['Policy'];
export type Member = Schemas['MemberDetail'];
export type MemberSummary = Schemas['MemberSummary'];
export type HeldRole = Schemas['HeldRole'];
export type Override = Schemas['MemberOverride'];
export type Invite = Schemas['Invite'];
export type TenantRole = Member['tenantRole'];
export type Level = 'NONE' | 'READ' | 'WRITE';

/** A record that is assigned to a member, or is their own. Named as in the API's paths. */
export type TieKind = 'assignments' | 'records';

/** Lowest first. */
export const tenantRoles: TenantRole[] = ['SUBMITTER', 'USER', 'MANAGER', 'ADMIN', 'TENANT_SUPERADMIN'];

export const levels: Level[] = ['NONE', 'READ', 'WRITE'];
