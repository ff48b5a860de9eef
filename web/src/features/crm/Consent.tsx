import { Anchor, Badge, Group, Text } from '@mantine/core';
import { IconBan, IconCheck, IconQuestionMark } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { type AnyRecord, groupOf } from '@/api/records';

const channels = [
  { key: 'email', flag: 'allowEmail', link: (to: string) => `mailto:${encodeURIComponent(to).replace('%40', '@')}` },
  { key: 'phone', flag: 'allowPhone', link: (to: string) => `tel:${to.replace(/[^\d+]/g, '')}` },
  { key: 'post', flag: 'allowPost', link: undefined },
] as const;

const looks = {
  yes: { colour: 'green', Picture: IconCheck },
  no: { colour: 'red', Picture: IconBan },
  unsaid: { colour: 'gray', Picture: IconQuestionMark },
};

/** How a donor may be contacted. An email or number is offered only where they said yes. */
export function Consent({ donor, isLoading }: { donor?: AnyRecord; isLoading?: boolean }) {
  const { t } = useTranslation('crm');
  if (isLoading) return <span aria-busy>…</span>;
  const consent = donor && groupOf(donor, 'consent');
  if (!consent) {
    return (
      <Text size="xs" c="dimmed">
        {t('consent.hidden')}
      </Text>
    );
  }
  const contacts = groupOf(donor, 'contacts') ?? {};
  return (
    <div>
      <Group gap={6}>
        {channels.map(({ key, flag }) => {
          const answer = consent[flag] == null ? 'unsaid' : consent[flag] ? 'yes' : 'no';
          const { colour, Picture } = looks[answer];
          return (
            <Badge key={key} color={colour} miw="max-content" leftSection={<Picture size={12} aria-hidden />}>
              {t(`consent.${key}.${answer}`)}
            </Badge>
          );
        })}
      </Group>
      <Group gap="0 12px">
        {channels.map(({ key, flag, link }) => {
          const to = contacts[key];
          if (!link || consent[flag] !== true || typeof to !== 'string') return null;
          return (
            <Anchor key={key} href={link(to)} dir="ltr" size="xs" py={4} style={{ overflowWrap: 'anywhere' }}>
              {to}
            </Anchor>
          );
        })}
      </Group>
    </div>
  );
}
