import { expect, test } from 'vitest';
import { arabicCatalog, catalogFiles } from './arabicCatalog';

// A label is looked up by its English alone, so one file would silently overrule the other.
test.each(Object.entries(catalogFiles))('%s translates no label differently from another file', (_, labels) => {
  expect(arabicCatalog).toMatchObject(labels);
});
