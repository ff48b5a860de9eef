/**
 * Brings a whole cell into view, with its message and its column's buttons. A browser scrolls only
 * as far as the input, and not at all if a part of that shows.
 */
export function revealCell(cell: HTMLElement | null) {
  if (cell?.contains(document.activeElement)) cell.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}
