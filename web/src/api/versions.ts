/** Something that others may change too, as the API gave it. */
export type Versioned = { etag: string } | { updatedAt: string };

/** The If-Match for a change to what the user has seen. */
export const etagOf = (seen: Versioned) => ('etag' in seen ? seen.etag : `"${seen.updatedAt}"`);

/** For a change that replaces nothing that another editor could have written, such as adding a member. */
export const anyVersion = '*';

/** The `header` of a typed call. */
export const ifMatch = (etag: string) => ({ 'If-Match': etag });
