import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useNavigate } from 'react-router';
import { type Entity, useAccess } from '@/session/access';
import { creationsOf } from './creation';

export function CreateButtons({ entity }: { entity: Entity }) {
  const access = useAccess();
  const navigate = useNavigate();
  return creationsOf(entity, access).map(({ to, title }, index) => (
    <Button
      key={to}
      variant={index === 0 ? 'filled' : 'default'}
      leftSection={<IconPlus size={16} aria-hidden />}
      disabled={access.isReadOnly}
      onClick={() => navigate(to)}
    >
      {title}
    </Button>
  ));
}
