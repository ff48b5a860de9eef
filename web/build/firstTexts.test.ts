import { expect, test } from 'vitest';
import { keysIn, pick } from './firstTexts';

test('only the texts that an index names are picked, also by a computed key', () => {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: this is source text.
  const source = "t('fees:lead'), t(`fees:${page}.title`), t('marks:other')";
  const texts = { lead: 'a', other: 'b', batch: { title: 'c', hint: 'd' }, problems: { sum: 'e' } };
  expect(pick(texts, keysIn(source, 'fees'))).toEqual({ lead: 'a', batch: { title: 'c' } });
});
