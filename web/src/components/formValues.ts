import type { FormEvent } from 'react';

/** A submit handler for a form of named, uncontrolled inputs. It is given a reader of their text. */
export function withFormValues(submit: (read: (name: string) => string) => void) {
  return (event: FormEvent<HTMLFormElement>) => {
    event.preventDefault();
    const values = new FormData(event.currentTarget);
    submit((name) => String(values.get(name) ?? ''));
  };
}
