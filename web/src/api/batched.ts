const largestBatch = 50;

/** Turns a look-up of many ids into one of a single id. Those asked for together share a request. */
export function batched<Group, Row extends { id: string }>(fetchRows: (group: Group, ids: string[]) => Promise<Row[]>) {
  const waiting = new Map<Group, { ids: string[]; rows: Promise<Row[]> }>();

  function start(group: Group) {
    const ids: string[] = [];
    const rows = new Promise((resolve) => setTimeout(resolve)).then(() => {
      waiting.delete(group);
      return fetchRows(group, ids);
    });
    waiting.set(group, { ids, rows });
    return { ids, rows };
  }
  return async (group: Group, id: string) => {
    const open = waiting.get(group);
    const batch = open && open.ids.length < largestBatch ? open : start(group);
    batch.ids.push(id);
    return (await batch.rows).find((row) => row.id === id);
  };
}
