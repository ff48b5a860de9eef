/**
 * For each stored option that is no longer typed, the option that its records get, or '' for none.
 * Until someone chooses, a new line in the place of an old one is taken for its new name.
 */
export function renamings(stored: string[], typed: string[], chosen: Map<string, string>): Map<string, string> {
  const gone = stored.filter((option) => !typed.includes(option));
  const keptBefore = (options: string[], option: string) =>
    options.slice(0, options.indexOf(option)).findLast((other) => stored.includes(other) && typed.includes(other));
  const fresh = typed.filter((option) => !stored.includes(option));

  function inPlaceOf(old: string) {
    const place = keptBefore(stored, old);
    const olds = gone.filter((option) => keptBefore(stored, option) === place);
    const news = fresh.filter((option) => keptBefore(typed, option) === place);
    // With fewer new lines than old ones, nothing says which was renamed and which dropped.
    return (news.length >= olds.length && news[olds.indexOf(old)]) || '';
  }
  return new Map(
    gone.map((old) => {
      const choice = chosen.get(old);
      return [old, choice !== undefined && ['', ...typed].includes(choice) ? choice : inPlaceOf(old)];
    }),
  );
}
