import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { firstLoadBudget } from './build/firstLoadBudget.ts';
import { firstTexts } from './build/firstTexts.ts';
import { usedMantineStyles } from './build/usedMantineStyles.ts';

export default defineConfig({
  plugins: [react(), firstTexts(), usedMantineStyles(), firstLoadBudget(300_000)],
  resolve: { tsconfigPaths: true },
  // The server puts a fresh nonce in its place in every answer.
  html: { cspNonce: '__CSP_NONCE__' },
  build: {
    emptyOutDir: true,
    // The content security policy allows no data: scripts or fonts.
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    // firstLoadBudget is the check that counts.
    chunkSizeWarningLimit: 1000,
  },
  server: { proxy: { '^/(api|auth)/': process.env.STEWARD_URL ?? 'http://127.0.0.1:8080' } },
  test: { include: ['{src,build}/**/*.test.{ts,tsx}'] },
});
