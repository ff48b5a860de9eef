import { createBrowserRouter, type RouteObject } from 'react-router';
import { NotFound } from '@/components/refusals';
import { features } from '@/registry/features';
import { Crashed } from './Crashed';
import { AccountPage, RequireSignIn, Root, TenantPage } from './gates';
import { Shell } from './Shell';

const inShell = (): RouteObject[] => [
  ...features
    .flatMap((feature) => feature.routes ?? [])
    .map((route) => ({ path: route.path, element: <TenantPage route={route} /> })),
  ...features
    .flatMap((feature) => feature.accountRoutes ?? [])
    .map((route) => ({ path: route.path, element: <AccountPage route={route} /> })),
  { path: '*', element: <NotFound isPage /> },
];

export const createRouter = () =>
  createBrowserRouter([
    {
      element: <Root />,
      errorElement: <Crashed />,
      children: [
        ...features
          .flatMap((feature) => feature.publicRoutes ?? [])
          .map(({ path, page }) => ({ path, Component: page })),
        {
          element: (
            <RequireSignIn>
              <Shell />
            </RequireSignIn>
          ),
          children: [{ errorElement: <Crashed />, children: inShell() }],
        },
      ],
    },
  ]);
