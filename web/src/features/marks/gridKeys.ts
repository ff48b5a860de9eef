import type { KeyboardEvent } from 'react';

/** Enter and the arrows move between a table's inputs. Sideways, the caret goes to the end of the text first. */
export function moveInGrid(event: KeyboardEvent<HTMLInputElement>) {
  const { key, shiftKey, currentTarget: input } = event;
  const body = input.closest('tbody');
  if (!body || event.altKey || event.ctrlKey || event.metaKey || event.nativeEvent.isComposing) return;
  let line: NodeListOf<HTMLInputElement> | undefined;
  let step: number;
  if (key === 'Enter' || key === 'ArrowDown' || key === 'ArrowUp') {
    line = body.querySelectorAll(`input[data-column="${input.dataset.column}"]`);
    step = key === 'ArrowUp' || (key === 'Enter' && shiftKey) ? -1 : 1;
  } else if ((key === 'ArrowLeft' || key === 'ArrowRight') && !shiftKey) {
    const isForward = (element: Element) => (key === 'ArrowRight') === (getComputedStyle(element).direction === 'ltr');
    const { selectionStart: start, selectionEnd: end, value } = input;
    const isAllSelected = start === 0 && end === value.length;
    if (!isAllSelected && (start !== end || start !== (isForward(input) ? value.length : 0))) return;
    line = input.closest('tr')?.querySelectorAll('input');
    step = isForward(body) ? 1 : -1;
  } else return;
  event.preventDefault();
  const inputs = [...(line ?? [])];
  const next = inputs[inputs.indexOf(input) + step];
  next?.focus();
  next?.select();
}
