import { queryOptions } from '@tanstack/react-query';
import { api, unwrap } from '@/api/client';
import type { Schemas } from '@/api/types';

export type Settings = Schemas['SsoSettings'];
export type Kind = Schemas['SsoProvider']['kind'];

export const settingsQuery = queryOptions({
  queryKey: ['sso-settings'],
  queryFn: () => unwrap(api.GET('/api/v1/admin/sso')),
});
