import { i18n, lookUpServerText } from '@/i18n';
import { problemText } from '@/i18n/errors';
import { formatsIn } from '@/i18n/format';
import { label } from '@/i18n/labels';
import type en from './locales/en';
import { peopleSentences } from './peopleSentences';
import { isolated, quoted, unquote } from './quoted';
import { readingSentences } from './readingNotes';
import type { Note } from './types';

const value = `(?<value>${quoted})`;

/** The server's sentences that have a changing part, or that name an option of the API. */
const sentences: [string, keyof typeof en.said][] = [
  ...peopleSentences,
  ...readingSentences,
  ['No heading matches a field;', 'noHeading'],
  ['No column is matched to (?<name>.+?);', 'noColumn'],
  [`There is no (?<name>[a-z ]+) ${value}; correct the name`, 'unknownName'],
  [`The (?<name>[a-z ]+) ${value} is new$`, 'newName'],
  [`There is already a (?<name>[a-z ]+) called ${value}, and a name alone`, 'namesake'],
  [String.raw`Row (?<row>\d+) is the same (?<name>[a-z ]+), and has another value`, 'contradiction'],
  [String.raw`This is the same (?<name>[a-z ]+) as in row (?<row>\d+)$`, 'repeat'],
  [`${value} must be one of: (?<other>.+)`, 'choice'],
  [`${value} is no real date with dateOrder dmy`, 'notDayFirst'],
  [`${value} is no real date with dateOrder mdy`, 'notMonthFirst'],
  [String.raw`${value} has the month first, but (?<other>${quoted}) in row (?<row>\d+)`, 'mixedDates'],
  [`${value} is text, while every date that reads both ways`, 'swappedDates'],
  [String.raw`${value} has a decimal comma, but (?<other>${quoted}) in row (?<row>\d+)`, 'mixedMarks'],
  [`${value} does not say which currency`, 'unclearCurrency'],
  ['The row names no currency;', 'noCurrency'],
  [String.raw`Amounts that name no currency were taken to be in (?<other>\w+)`, 'ownCurrency'],
  [`Some years have two digits: ${value} was read as (?<other>.+)`, 'shortYear'],
  [String.raw`Row (?<row>\d+) was taken for the header`, 'header'],
  [`The file was read as .+, which gives ${value};`, 'guessedLetters'],
  [`The column ${value} cannot be imported`, 'readOnly'],
  ['(?<value>.+) has the number or the id of (?<other>.+), who seems', 'someoneElse'],
  ['The manifest calls this file', 'manifest'],
  [String.raw`The file has more than (?<other>[\d,]+) rows`, 'manyRows'],
  [String.raw`The file has more than (?<other>[\d,]+) columns`, 'manyColumns'],
  ['Its status is (?<other>.+)', 'status'],
  ['It is no gift: (?<other>.+)', 'noGift'],
  [String.raw`There are (?<other>\d+) more warnings`, 'moreWarnings'],
];

const patterns = sentences.map(([source, key]) => [new RegExp(`^${source}`), key] as const);
const andLater = ' (and so in later rows, which are not listed)';
const aboutCell = new RegExp(`^(${quoted}) (.+)`);
const aboutField = /^(?:([^:]+): )?(.+?) ((?:is|must|may) .+)/;
const plain = (text = '') => isolated(text.startsWith('"') ? unquote(text) : text);
const inWords = (text = '') =>
  /^\d{4}-\d\d-\d\d$/.test(text) && Date.parse(text) ? formatsIn(i18n.language).date(text) : text;

/** A message about a file in the user's words. One that is not known here stays as the server wrote it. */
export function noteText({ message, field }: Note): string {
  if (message.endsWith(andLater)) {
    return i18n.t('imports:said.laterRows', { other: noteText({ message: message.slice(0, -andLater.length) }) });
  }
  for (const [pattern, key] of patterns) {
    const match = pattern.exec(message);
    if (!match) continue;
    const { name = '', row = '', value, other } = match.groups ?? {};
    return i18n.t(`imports:said.${key}`, { name: label(name), row, value: plain(value), other: plain(inWords(other)) });
  }
  const [, cell, fault = ''] = aboutCell.exec(message) ?? [];
  const translated = lookUpServerText(fault);
  if (translated) return i18n.t('imports:said.cell', { value: plain(cell), other: translated });
  const [, part, name, problem] = (field && aboutField.exec(message)) || [];
  if (name && problem) return [part && label(part), label(name), problemText(problem)].filter(Boolean).join(': ');
  return lookUpServerText(message) ?? message;
}
