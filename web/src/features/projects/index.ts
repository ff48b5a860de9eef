import { IconChartBar, IconChecklist, IconReceipt2, IconTarget } from '@tabler/icons-react';
import { lazy } from 'react';
import { i18n } from '@/i18n';
import { label, option } from '@/i18n/labels';
import type { Feature, RecordTab } from '@/registry/feature';
import type { Access } from '@/session/access';
import { reportScopes } from './rights';

const reads =
  (...scopes: string[]) =>
  (access: Access) =>
    scopes.every((scope) => access.canRead('projects', scope));
const oversees = reads('details', 'budget');
const hasTasks = (access: Access) => reads('tasks')(access) && access.profile.membership.memberId !== null;
const approves = (access: Access) => access.can('projects', 'approve');

const pages = [
  {
    key: 'portfolio',
    path: '/portfolio',
    icon: IconChartBar,
    allow: oversees,
    page: lazy(() => import('./spending/PortfolioPage')),
  },
  {
    key: 'myTasks',
    path: '/my-tasks',
    icon: IconChecklist,
    allow: hasTasks,
    page: lazy(() => import('./tasks/MyTasksPage')),
  },
  {
    key: 'approvals',
    path: '/expense-approvals',
    icon: IconReceipt2,
    allow: approves,
    page: lazy(() => import('./expenses/ApprovalsPage')),
  },
] as const;

const tab = (key: string, scope: string, label: () => string, panel: RecordTab['panel']): RecordTab => ({
  key,
  label,
  panel,
  allow: (_, entity, rights) => entity === 'projects' && scope in rights.scopes,
});

export default {
  routes: [
    ...pages,
    { path: '/projects/:id/report', page: lazy(() => import('./report/ReportPage')), allow: reads(...reportScopes) },
  ],
  nav: (access) =>
    pages
      .filter(({ allow }) => allow(access))
      .map(({ key, path, icon }) => ({
        to: path,
        label: i18n.t(`projects:${key}.title`),
        icon,
        section: { label: option('projects') },
        order: 110,
      })),
  homeCards: [
    {
      key: 'rejected-expenses',
      card: lazy(() => import('./expenses/RejectedCard')),
      allow: (access) => access.canWrite('projects', 'expenses'),
      order: -23,
    },
    { key: 'expense-approvals', card: lazy(() => import('./expenses/ApprovalsCard')), allow: approves, order: -22 },
    { key: 'my-tasks', card: lazy(() => import('./tasks/MyTasksCard')), allow: hasTasks, order: -21 },
    {
      key: 'portfolio',
      card: lazy(() => import('./spending/PortfolioCard')),
      allow: (access) => oversees(access) && ['executive', 'admin'].includes(access.profile.experience),
      order: -20,
    },
  ],
  recordExtras: [
    { key: 'project', extra: lazy(() => import('./Standing')), allow: (_, entity) => entity === 'projects' },
  ],
  recordTabs: [
    tab(
      'spending',
      'expenses',
      () => i18n.t('projects:spending.title'),
      lazy(() => import('./spending/SpendingTab')),
    ),
    tab(
      'expenses',
      'expenses',
      () => label('Expenses'),
      lazy(() => import('./expenses/ExpensesTab')),
    ),
    tab(
      'tasks',
      'tasks',
      () => label('Tasks'),
      lazy(() => import('./tasks/TasksTab')),
    ),
    tab(
      'notes',
      'notes',
      () => label('Notes'),
      lazy(() => import('./NotesTab')),
    ),
    tab(
      'documents',
      'documents',
      () => label('Documents'),
      lazy(() => import('./report/DocumentsTab')),
    ),
    tab(
      'members',
      'details',
      () => i18n.t('projects:members.title'),
      lazy(() => import('./members/MembersTab')),
    ),
    tab(
      'supplier-links',
      'expenses',
      () => i18n.t('projects:links.tab'),
      lazy(() => import('./links/LinksTab')),
    ),
  ],
  // A project can be open to people who have no tie to it.
  entities: { projects: { icon: IconTarget, hasReadersByRecord: true } },
} satisfies Feature;
