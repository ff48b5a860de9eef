import { Button, Combobox, Modal, Splitter } from '@mantine/core';
import { expect, test } from 'vitest';
import { canMatch, usedClasses } from './usedMantineStyles';

test('styles stay for what is imported, also indirectly, and go for what is not', () => {
  const used = usedClasses([`${import.meta.dirname}/../src/components`]);
  for (const name of [Button.classes.root, Modal.classes.content, Combobox.classes.option]) {
    expect(canMatch(`.${name?.split(' ')[0]}:hover`, used), name).toBe(true);
  }
  expect(canMatch(`.${Splitter.classes.root}`, used)).toBe(false);
  expect(canMatch(`body :not(.${Splitter.classes.root})`, used)).toBe(true);
});
