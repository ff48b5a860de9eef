import { useEffect } from 'react';

export function usePageTitle(title: string | undefined) {
  useEffect(() => {
    if (!title) return;
    document.title = `${title} · Steward`;
    // A title can be a person's name, which must not outlast its page.
    return () => {
      document.title = 'Steward';
    };
  }, [title]);
}
