import type { Schemas } from '@/api/types';
import { i18n } from '@/i18n';
import { label, option } from '@/i18n/labels';
import { capitalised, isKeyOf } from '@/i18n/text';
import type { Entity } from '@/session/access';
import en from '../locales/en';

const subjectOf = (event: string) => event.split('.')[0] ?? '';
const ownerOf = (event: string) => (subjectOf(event) === 'receipt' ? 'donations' : subjectOf(event));
const stemOf = ({ noun }: { noun: string }) => noun.replaceAll(' ', '_');

/** An event in words. One that this app does not know is spelt out from its name. */
export function eventText(event: string, catalog: Entity[]): string {
  if (isKeyOf(en.events, event)) return i18n.t(`oversight:events.${event}`);
  const subject = subjectOf(event);
  const verb = event.slice(subject.length + 1).replaceAll('.', '_');
  const entity = catalog.find(({ key }) => key === subject);
  const deed = verb.split('_').at(-1) ?? '';
  const object = deed === verb ? entity : entity?.tables.find((table) => verb === `${stemOf(table)}_${deed}`);
  if (object && isKeyOf(en.recordEvents, deed)) {
    return capitalised(i18n.t(`oversight:recordEvents.${deed}`, { noun: label(object.noun) }));
  }
  return [entity ? label(entity.label) : option(subject), verb && option(verb)].filter(Boolean).join(': ');
}

/** How sensitive values were shown. Entries from before this was recorded do not say. */
export function readKindOf({ event, details }: Schemas['AuditEntry']) {
  const kind = `${details.kind}${details.ofChanges ? 'OfChanges' : ''}`;
  return event === 'access.sensitive_read' && isKeyOf(en.readKinds, kind) ? kind : undefined;
}

const subjectsByTopic = {
  security: ['auth', 'sso', 'access', 'alert', 'view_as', 'platform', 'api_key'],
  people: ['member', 'invite', 'user'],
  roles: ['role'],
  imports: ['import'],
  organisation: ['tenant', 'audit', 'custom_fields'],
};

export type Topic = keyof typeof subjectsByTopic;
const topics = Object.keys(subjectsByTopic) as Topic[];

export const topicOf = (event: string) => topics.find((topic) => subjectsByTopic[topic].includes(subjectOf(event)));
export const isAlert = (event: string) => subjectOf(event) === 'alert';
export const isFailure = (event: string) => event === 'access.refused' || event.endsWith('_failed');

/** The events to filter by, in groups. */
export function eventChoices(entities: Entity[]) {
  const named = Object.keys(en.events);
  return [
    ...topics.map((topic) => ({
      group: i18n.t(`oversight:topics.${topic}`),
      events: named.filter((event) => topicOf(event) === topic),
    })),
    ...entities
      .filter((entity) => entity.createAction !== null)
      .map((entity) => ({
        group: label(entity.label),
        events: [
          ...Object.keys(en.recordEvents).map((verb) => `${entity.key}.${verb}`),
          ...entity.tables.flatMap((table) =>
            Object.keys(en.recordEvents)
              .filter((verb) => table.canChange || verb === 'created')
              .map((verb) => `${entity.key}.${stemOf(table)}_${verb}`),
          ),
          ...named.filter((event) => ownerOf(event) === entity.key),
        ],
      })),
  ];
}

/** What kind of thing an entry is about: a record's entity, or a part of the administration. */
export function entityText(key: string, catalog: Entity[]): string {
  if (isKeyOf(en.subjects, key)) return i18n.t(`oversight:subjects.${key}`);
  const entity = catalog.find((candidate) => candidate.key === key);
  return entity ? label(entity.label) : option(key);
}
