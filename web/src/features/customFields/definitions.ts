import { queryOptions } from '@tanstack/react-query';
import { api, unwrap } from '@/api/client';
import { queryClient, reloadAccessProfile } from '@/api/queryClient';
import type { Schemas } from '@/api/types';
import { etagOf, ifMatch } from '@/api/versions';

export type CustomField = Schemas['CustomField'];

/** An entity has at most 100, so one page holds them. */
export const definitionsQuery = (entity: string) =>
  queryOptions({
    queryKey: ['custom-fields', entity],
    queryFn: async () =>
      (await unwrap(api.GET('/api/v1/custom-fields', { params: { query: { entity, limit: 200 } } }))).data,
  });

/** Forms take their definitions from the access profile. */
export const refreshDefinitions = () =>
  Promise.all([queryClient.invalidateQueries({ queryKey: ['custom-fields'] }), reloadAccessProfile()]);

export const changeDefinition = (id: string, etag: string, body: Schemas['CustomFieldPatch']) =>
  api.PATCH('/api/v1/custom-fields/{id}', { params: { path: { id }, header: ifMatch(etag) }, body });

/** Numbers them afresh, since fields made through the API can share a sort order. */
export async function saveOrder(fields: CustomField[]) {
  for (const [sortOrder, field] of fields.entries()) {
    if (field.sortOrder !== sortOrder) await changeDefinition(field.id, etagOf(field), { sortOrder });
  }
}
