import type { Access } from '@/session/access';
import type { NavItem } from './feature';

interface Page extends Pick<NavItem, 'icon'> {
  path: string;
  allow: (access: Access) => boolean;
}

/** A feature's `nav` with one item for each of its pages that the member may open. */
export function navOf<P extends Page>(pages: readonly P[], place: (page: P) => Omit<NavItem, 'to' | 'icon'>) {
  return (access: Access): NavItem[] =>
    pages.filter(({ allow }) => allow(access)).map((page) => ({ to: page.path, icon: page.icon, ...place(page) }));
}
