import { Anchor, Badge, Text } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { type AnyRecord, currencyIn, type Field, type Values } from '@/api/records';
import { useFormat } from '@/i18n/format';
import { label, option } from '@/i18n/labels';
import { isEmpty } from './fields';
import { optionLabel } from './optionLabel';
import { RecordName } from './RecordName';

const choiceColours = ['blue', 'green', 'orange', 'grape', 'indigo'];

interface Props {
  field: Field;
  value: unknown;
  /** References, emails and phone numbers become links. */
  withLinks?: boolean;
  /** That of the row, for an amount of money. */
  currency?: string;
}

function Contact({ href, children }: { href?: string | false; children: ReactNode }) {
  if (!href) return <span dir="ltr">{children}</span>;
  return (
    <Anchor href={href} dir="ltr" inherit>
      {children}
    </Anchor>
  );
}

export function FieldValue({ field, value, withLinks, currency }: Props) {
  const { t } = useTranslation();
  const format = useFormat();
  if (isEmpty(value)) {
    return (
      <Text span inherit c="dimmed">
        —
      </Text>
    );
  }
  const text = String(value);
  switch (field.type) {
    case 'boolean':
      return t(value ? 'yes' : 'no');
    case 'date':
      return format.date(text);
    case 'instant':
      return format.dateTime(text);
    case 'integer':
    case 'number':
      return format.number(Number(value));
    case 'money':
      return <bdi>{currency ? format.money(text, currency) : text}</bdi>;
    case 'choice':
      return (
        <Badge color={choiceColours[field.options.indexOf(text) % choiceColours.length]} miw="max-content">
          <bdi>{optionLabel(field, text)}</bdi>
        </Badge>
      );
    case 'reference':
      return <RecordName entity={field.entity ?? ''} id={text} isLink={withLinks} />;
    case 'email':
      return (
        <Contact href={withLinks && `mailto:${encodeURIComponent(text).replace('%40', '@')}`}>
          {/* A long address wraps before its domain, not in the middle of a word. */}
          {text.split('@')[0]}
          <wbr />
          {text.replace(/^[^@]*/, '')}
        </Contact>
      );
    case 'phone':
      return (
        <Contact href={withLinks && `tel:${text.replace(/[^\d+]/g, '')}`}>
          <span style={{ whiteSpace: 'nowrap' }}>{text}</span>
        </Contact>
      );
    case 'list':
      return (value as Values[]).map((item, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: an item has no identity but its place.
        <div key={index}>
          <ValueLine fields={field.items ?? []} read={({ key }) => item[key]} withLinks={withLinks} />
        </div>
      ));
    default:
      return <bdi style={{ whiteSpace: 'pre-wrap' }}>{field.options.includes(text) ? option(text) : text}</bdi>;
  }
}

interface LineProps<Shown> {
  fields: Shown[];
  read: (field: Shown) => unknown;
  /** Gives amounts their currency. */
  record?: AnyRecord;
  /** Draws a value in place of FieldValue. */
  show?: (field: Shown) => ReactNode;
  withLinks?: boolean;
}

/** Several values on one line. A flag shows as its label, and only when set. */
export function ValueLine<Shown extends Field>({ fields, read, record, show, withLinks }: LineProps<Shown>) {
  return fields
    .filter((field) => !isEmpty(read(field)) && read(field) !== false)
    .map((field, index) => (
      <Fragment key={field.key + field.label}>
        {index > 0 && ' · '}
        {field.type === 'boolean'
          ? label(field.label)
          : (show?.(field) ?? (
              <FieldValue
                field={field}
                value={read(field)}
                currency={record && currencyIn(record, field)}
                withLinks={withLinks}
              />
            ))}
      </Fragment>
    ));
}
