import { Badge, Button, Group, Text } from '@mantine/core';
import { useId } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Schemas } from '@/api/types';
import { Row, Rows } from '@/components/Rows';
import { useFormat } from '@/i18n/format';
import { statuses } from './status';

const colours = { missing: 'orange', partial: 'yellow', taken: 'green' };

export function RegisterRows({ registers }: { registers: Schemas['RegisterStatus'][] }) {
  const { t } = useTranslation(['attendance', 'common']);
  const format = useFormat();
  const id = useId();
  return (
    <Rows>
      {registers.map((register) => {
        const { classId, className, date, expected } = register;
        const isDue = register.canWrite && register.status !== 'taken';
        const tally = statuses
          .filter((status) => register[status] > 0)
          .map((status) => `${t(`status.${status}`)} ${format.number(register[status])}`);
        return (
          <Row
            key={classId}
            actions={
              <Button
                component={Link}
                to={`/attendance/${classId}${date === format.today() ? '' : `?date=${date}`}`}
                size="xs"
                variant={isDue ? 'filled' : 'default'}
                aria-describedby={id + classId}
              >
                {t(isDue ? 'registers.take' : 'registers.open')}
              </Button>
            }
          >
            <Group gap="xs">
              <Text id={id + classId} inherit fw={600}>
                <bdi>{className ?? t('common:hiddenName')}</bdi>
              </Text>
              <Badge color={colours[register.status]}>{t(`registers.${register.status}`)}</Badge>
            </Group>
            <Text size="xs" c="dimmed">
              {[t('registers.expected', { total: format.number(expected) }), ...tally].join(' · ')}
            </Text>
          </Row>
        );
      })}
    </Rows>
  );
}
