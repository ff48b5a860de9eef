import { Badge, Button, Card, Group, SimpleGrid, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Fragment } from 'react';
import { useTranslation } from 'react-i18next';
import { notifyError } from '@/components/notify';
import { isKeyOf } from '@/i18n/text';
import { TabLink } from '@/records/TabLink';
import { useAccess } from '@/session/access';
import en from './locales/en';
import { judge, namesOf, type Pair } from './pairs';

interface Props {
  pair: Pair;
  onMerge: () => void;
  onDistinguished: () => void;
}

export function PairCard({ pair, onMerge, onDistinguished }: Props) {
  const { t } = useTranslation('donors');
  const { isReadOnly } = useAccess();
  const distinguish = useMutation({
    mutationFn: () => judge('PUT', pair),
    onSuccess: onDistinguished,
    onError: notifyError,
  });
  return (
    <Card component="section" aria-label={t('duplicates.pair', namesOf(pair))}>
      <SimpleGrid cols={2} fz="sm" style={{ overflowWrap: 'anywhere' }}>
        {[pair.first, pair.second].map((donor) => (
          <div key={donor.id}>
            <TabLink entity="donors" id={donor.id} tab="details" name={donor.name} />
            {(['email', 'phone', 'address'] as const).map((key) => (
              <Text key={key} size="sm" c={pair.matches.includes(key) ? undefined : 'dimmed'}>
                <bdi dir={key === 'address' ? undefined : 'ltr'}>
                  {donor[key]?.split(/(?=@)/).map((part) => (
                    <Fragment key={part}>
                      {part}
                      <wbr />
                    </Fragment>
                  )) ?? '—'}
                </bdi>
              </Text>
            ))}
          </div>
        ))}
      </SimpleGrid>
      <Group justify="space-between" mt="md" gap="xs">
        <Group gap={6}>
          {pair.matches.map((match) => (
            <Badge key={match} color={match === 'similarName' ? 'yellow' : 'blue'}>
              {isKeyOf(en.matches, match) ? t(`matches.${match}`) : match}
            </Badge>
          ))}
        </Group>
        <Group gap="xs">
          <Button
            variant="default"
            size="xs"
            disabled={isReadOnly}
            loading={distinguish.isPending}
            onClick={() => distinguish.mutate()}
          >
            {t('duplicates.distinguish')}
          </Button>
          <Button variant="light" size="xs" disabled={isReadOnly} onClick={onMerge}>
            {t('duplicates.compare')}
          </Button>
        </Group>
      </Group>
    </Card>
  );
}
