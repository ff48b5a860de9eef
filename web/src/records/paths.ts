/** The address in the app of an entity's list, or of one record. */
export const recordPath = (entity: string, id?: string) => `/records/${entity}${id ? `/${id}` : ''}`;

/** The address of the form for a new record. `values` fills fields in, by their paths: `details.donorId`. */
export const newRecordPath = (entity: string, values: Record<string, string> = {}) =>
  `${recordPath(entity)}/new/create?${new URLSearchParams(values)}`;
