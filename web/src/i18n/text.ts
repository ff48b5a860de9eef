export const isKeyOf = <Table extends object>(table: Table, key: string): key is keyof Table & string =>
  Object.hasOwn(table, key);

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** What `<bdi>` does, for a name inside a translated sentence. */
export const isolated = (text: string) => `\u2068${text}\u2069`;
