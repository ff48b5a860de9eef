import { hasKey, type ServerText } from '@/api/errors';
import { i18n } from '@/i18n';
import { formatsIn } from '@/i18n/format';
import { label } from '@/i18n/labels';
import { isolated } from '@/i18n/text';
import type en from './locales/en';
import { noteText } from './noteText';
import type { Note, Option } from './types';

export interface Choice {
  value: string;
  label: string;
}

export interface Question {
  option: Option;
  text: string;
  hint?: string;
  choices: Choice[];
  /** Too many for a button each. */
  isLong?: boolean;
}

const encodings = {
  'utf-8': 'unicode',
  'windows-1252': 'western',
  'windows-1256': 'arabic',
  'windows-1250': 'central',
  'windows-1251': 'cyrillic',
  'windows-1253': 'greek',
  'windows-1254': 'turkish',
  'windows-1255': 'hebrew',
  'windows-1257': 'baltic',
  macintosh: 'mac',
  shift_jis: 'japanese',
  gbk: 'chinese',
  'euc-kr': 'korean',
} satisfies Record<string, keyof typeof en.encodings>;

/** The answers that an option takes, whatever the file. */
export function choicesOf(option: Exclude<Option, 'sheet'>): Choice[] {
  switch (option) {
    case 'dateOrder':
      return (['dmy', 'mdy'] as const).map((value) => ({ value, label: i18n.t(`imports:answers.${value}`) }));
    case 'decimal':
      return (['point', 'comma'] as const).map((value) => ({ value, label: i18n.t(`imports:answers.${value}`) }));
    case 'mode':
      return (['bulk', 'delta'] as const).map((value) => ({ value, label: i18n.t(`imports:answers.${value}`) }));
    case 'createMissing':
      return [{ value: 'true', label: i18n.t('imports:answers.add') }];
    case 'encoding':
      return Object.entries(encodings).map(([value, key]) => ({ value, label: i18n.t(`imports:encodings.${key}`) }));
    case 'currency': {
      const names = new Intl.DisplayNames(i18n.language, { type: 'currency' });
      return Intl.supportedValuesOf('currency').map((value) => ({ value, label: `${value} – ${names.of(value)}` }));
    }
  }
}

function dayOfYear(day: number, month: number) {
  const monthName = new Intl.DateTimeFormat(i18n.language, { month: 'long' }).format(new Date(2000, month - 1, 15));
  return `${formatsIn(i18n.language).number(day)} ${monthName}`;
}

const paramOf = ({ params }: ServerText, name: string) => String(params?.[name] ?? '');

const placeOf = ({ row, column }: Note) =>
  i18n.t('imports:ask.place', { row: row ?? 0, column: isolated(column ?? '') });

function askDateOrder(note: Note): Question {
  const example = paramOf(note, 'value');
  const [first, second] = (example.match(/\d+/g) ?? []).map(Number);
  if (!first || !second || Math.max(first, second) > 12) {
    return {
      option: 'dateOrder',
      text: i18n.t('imports:ask.dateOrder'),
      hint: noteText(note),
      choices: choicesOf('dateOrder'),
    };
  }
  const [dmy, mdy] = [dayOfYear(first, second), dayOfYear(second, first)];
  return {
    option: 'dateOrder',
    text: i18n.t('imports:ask.date', { example: isolated(example), dmy, mdy }),
    hint: placeOf(note),
    choices: [
      { value: 'dmy', label: i18n.t('imports:ask.dmy', { date: dmy }) },
      { value: 'mdy', label: i18n.t('imports:ask.mdy', { date: mdy }) },
    ],
  };
}

function askDecimal(note: Note): Question {
  const example = paramOf(note, 'value');
  const [, whole, mark, rest] = /(\d+)([.,])(\d{3})/.exec(example) ?? [];
  if (!mark || !hasKey(note, 'tabular.unclearMark')) {
    return {
      option: 'decimal',
      text: i18n.t('imports:ask.decimal'),
      hint: noteText(note),
      choices: choicesOf('decimal'),
    };
  }
  const [asFraction, asThousands] = mark === '.' ? (['point', 'comma'] as const) : (['comma', 'point'] as const);
  return {
    option: 'decimal',
    text: i18n.t('imports:ask.number', { example: isolated(example) }),
    hint: placeOf(note),
    choices: [
      { value: asThousands, label: i18n.t('imports:ask.thousands', { number: `${whole}${rest}` }) },
      { value: asFraction, label: i18n.t('imports:ask.fraction', { whole: whole ?? '' }) },
    ],
  };
}

function askEncoding(note: Note): Question {
  const readings = (note.params?.readings ?? []) as ServerText[];
  const choices = readings.map((reading) => ({ value: paramOf(reading, 'encoding'), label: paramOf(reading, 'word') }));
  const hint = i18n.t('imports:ask.encodingHint');
  if (choices.length > 1) return { option: 'encoding', text: i18n.t('imports:ask.spelling'), hint, choices };
  return {
    option: 'encoding',
    text: i18n.t('imports:ask.encoding'),
    hint,
    choices: choicesOf('encoding'),
    isLong: true,
  };
}

const mostNames = 12;

function askToCreate(notes: Note[]): Question {
  const names = new Set(
    notes.map(({ params }) => {
      const missing = (params?.missing ?? {}) as ServerText;
      return `${label(paramOf(missing, 'noun'))} ${isolated(paramOf(missing, 'name'))}`;
    }),
  );
  const listed = [...names].slice(0, mostNames).join(' · ') + (names.size > mostNames ? ' …' : '');
  return {
    option: 'createMissing',
    text: i18n.t('imports:ask.createMissing'),
    hint: i18n.t('imports:ask.createMissingHint', { names: listed }),
    choices: choicesOf('createMissing'),
  };
}

// The server names no option for a sign such as $.
const optionOf = ({ option, params }: Note) =>
  hasKey(params?.problem, 'imports.unclearCurrency') ? 'currency' : option;

/** One question for each option that the errors name. */
export function questionsIn(errors: Note[]): Question[] {
  return [...new Set(errors.map(optionOf))].flatMap((option): Question | [] => {
    const notes = errors.filter((error) => optionOf(error) === option);
    const [note] = notes as [Note];
    switch (option) {
      case 'dateOrder':
        return askDateOrder(note);
      case 'decimal':
        return askDecimal(note);
      case 'encoding':
        return askEncoding(note);
      case 'createMissing':
        return askToCreate(notes);
      case 'currency':
        return { option, text: i18n.t('imports:ask.currency'), choices: choicesOf(option), isLong: true };
      case 'sheet':
        return {
          option,
          text: i18n.t('imports:ask.sheet'),
          choices: ((note.params?.sheets ?? []) as string[]).map((value) => ({ value, label: value })),
        };
      default:
        return [];
    }
  });
}

/** Its question says all of such an error. */
export const isOnlyAQuestion = ({ option = '' }: Note) =>
  ['dateOrder', 'decimal', 'encoding', 'sheet', 'same'].includes(option);
