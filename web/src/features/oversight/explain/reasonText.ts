import type { Schemas } from '@/api/types';
import { i18n } from '@/i18n';
import { label, option } from '@/i18n/labels';
import { isKeyOf, isolated } from '@/i18n/text';
import en from '../locales/en';

interface Wording {
  date: (instant: string) => string;
  permission: (name: string) => string;
}

type Details = Partial<Record<string, string>>;

const clauses = Object.keys(en.because) as (keyof typeof en.because)[];

/** The server sends the clause in English, which is how its translation is found. */
function becauseText({ because = '', via = '', reachLabel = '' }: Details, isCovered: boolean): string {
  const clause = clauses.find((key) => en.because[key] === because.replace('%s', '{{via}}'));
  if (clause) return i18n.t(`oversight:because.${clause}`, { via: isolated(via === reachLabel ? label(via) : via) });
  if (i18n.language === 'en') return because.replace('%s', () => via);
  return i18n.t(`oversight:because.${isCovered ? 'withinReach' : 'outsideReach'}`, { via: label(reachLabel) });
}

function sourceText({ role, inherited }: Details): string {
  if (!role) return i18n.t('oversight:source.override');
  const names = { role: isolated(label(role)), inherited: isolated(label(inherited ?? '')) };
  return i18n.t(inherited ? 'oversight:source.inheritingRole' : 'oversight:source.role', names);
}

/** A reason in the reader's language. One with an unknown code keeps the server's sentence. */
export function reasonText({ code, message, details = {} }: Schemas['Reason'], wording: Wording): string {
  const key = code === 'REVOKED' && details.at ? 'REVOKED_UNTIL' : code;
  if (!isKeyOf(en.reasons, key)) return message;
  return i18n.t(`oversight:reasons.${key}`, {
    source: sourceText(details),
    because: becauseText(details, code !== 'OUT_OF_REACH'),
    date: details.at ? wording.date(details.at) : '',
    module: label(details.module ?? ''),
    profile: option(details.profile ?? ''),
    permission: wording.permission(details.permission ?? ''),
  });
}

/** What an admin could do about a refusal. */
export function remedyText({ code }: Schemas['Reason']): string | undefined {
  return isKeyOf(en.remedies, code) ? i18n.t(`oversight:remedies.${code}`) : undefined;
}
