import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';

const web = resolve(import.meta.dirname, '../..');

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)));
}

/** Unless E2E_BINARY names one, builds a server that embeds the current sources, leaving dist/ alone. */
export default function build() {
  if (process.env.E2E_BINARY) return;
  const folder = mkdtempSync(join(tmpdir(), 'steward-e2e-build-'));
  const [app, overlay, binary, dist] = [
    join(folder, 'app'),
    join(folder, 'overlay.json'),
    join(folder, 'steward'),
    join(web, 'dist'),
  ];
  const run = (command: string, ...args: string[]) => execFileSync(command, args, { cwd: web, stdio: 'inherit' });

  run('npx', 'vite', 'build', '--outDir', app, '--logLevel', 'warn');
  const hidden = filesIn(dist).map((file) => [join(dist, file), '']);
  const shown = filesIn(app).map((file) => [join(dist, file), join(app, file)]);
  writeFileSync(overlay, JSON.stringify({ Replace: Object.fromEntries([...hidden, ...shown]) }));
  run('go', 'build', '-overlay', overlay, '-o', binary, '../cmd/steward');

  process.env.E2E_BINARY = binary;
  return () => rmSync(folder, { recursive: true });
}
