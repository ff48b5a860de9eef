import { Anchor, Button, Group } from '@mantine/core';
import { IconChevronLeft, IconPrinter } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { tenantName } from '@/i18n/labels';
import classes from './PrintSheet.module.css';
import { usePageTitle } from './usePageTitle';

interface Props {
  title: string;
  /** Whom or what it is about. With the title, it names a saved PDF. */
  subject: string;
  issuer: { nameEn: string; nameAr?: string | null; address?: string | null };
  /** Those without a value are left out. */
  facts: { label: string; value: ReactNode }[];
  back: { to: string; label: string };
  printLabel: string;
  /** Takes the place of opening the print dialog. */
  onPrint?: () => void;
  /** Shown above the sheet, and never printed. */
  controls?: ReactNode;
  children: ReactNode;
}

/** A page that prints as an A4 document, without the shell. It styles plain `h2`, `table` and `td[data-end]`. */
export function PrintSheet({ title, subject, issuer, facts, back, printLabel, onPrint, controls, children }: Props) {
  // Redraws the issuer's name when the language changes.
  useTranslation();
  usePageTitle(`${title} · ${subject}`);
  return (
    <div className={classes.frame}>
      <div className={classes.controls}>
        <Anchor component={Link} to={back.to} size="sm" className={classes.back}>
          <IconChevronLeft size={16} className="mirror-in-rtl" aria-hidden />
          <bdi>{back.label}</bdi>
        </Anchor>
        <Group justify="space-between" align="flex-end" mt="xs" mb="md">
          <Group align="flex-end" gap="sm">
            {controls}
          </Group>
          <Button leftSection={<IconPrinter size={18} aria-hidden />} onClick={onPrint ?? (() => window.print())}>
            {printLabel}
          </Button>
        </Group>
      </div>
      <article className={classes.sheet}>
        <header className={classes.head}>
          <div>
            <div className={classes.issuer}>
              <bdi>{tenantName(issuer)}</bdi>
            </div>
            <bdi className={classes.address}>{issuer.address}</bdi>
          </div>
          <h1>{title}</h1>
        </header>
        <dl className={classes.facts}>
          {facts
            .filter(({ value }) => value)
            .map(({ label, value }) => (
              <div key={label}>
                <dt>{label}</dt>
                <dd>
                  <bdi>{value}</bdi>
                </dd>
              </div>
            ))}
        </dl>
        {children}
      </article>
    </div>
  );
}
