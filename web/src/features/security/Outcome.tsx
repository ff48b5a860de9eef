import { Button } from '@mantine/core';
import { Link } from 'react-router';
import { Doorway } from '@/session/Doorway';

/** The end of a step before signing in, with the one way on. */
export function Outcome({ title, lead, to, action }: Record<'title' | 'lead' | 'to' | 'action', string>) {
  return (
    <Doorway title={title} lead={lead}>
      <Button component={Link} to={to} size="md" replace autoFocus>
        {action}
      </Button>
    </Doorway>
  );
}
