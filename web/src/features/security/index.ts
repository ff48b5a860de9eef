import { lazy } from 'react';
import type { Feature } from '@/registry/feature';

export default {
  publicRoutes: [
    { path: '/forgot-password', page: lazy(() => import('./ForgotPasswordPage')) },
    { path: '/reset-password', page: lazy(() => import('./ResetPasswordPage')) },
    { path: '/verify-email', page: lazy(() => import('./VerifyEmailPage')) },
  ],
  accountRoutes: [{ path: '/account/two-step', page: lazy(() => import('./TwoStepPage')) }],
  accountCards: [{ key: 'security', card: lazy(() => import('./SecurityCards')), order: -1 }],
} satisfies Feature;
