import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { startSmtpSink } from './smtp';

const publicUrl = 'http://steward.test';

/** The paths of the links in a quoted-printable message. */
function pathsIn(message: string) {
  const [, ...rests] = message.replaceAll('=\n', '').replaceAll('=3D', '=').split(publicUrl);
  return rests.map((rest) => rest.split(/\s/)[0] ?? '');
}

/** A server of its own that sends mail, with one tenant whose owner has been invited. */
export async function startWithMail(owner: string) {
  const sink = await startSmtpSink();
  const [binary, data] = [process.env.E2E_BINARY ?? 'steward', mkdtempSync(join(tmpdir(), 'steward-e2e-data-'))];
  const settings = ['--data', data, '--public-url', publicUrl, ...sink.flags];
  const tenant = ['--code', 'hill', '--name', 'Hill', '--package', 'school', '--owner-email', owner];
  execFileSync(binary, ['seed', 'tenant', ...tenant, ...settings], { stdio: 'pipe' });
  const child = spawn(binary, ['serve', '--addr', '127.0.0.1:0', ...settings]);
  const url = await new Promise<string>((resolve, reject) => {
    child.on('exit', () => reject(new Error('The server stopped')));
    createInterface({ input: child.stderr }).on('line', (line) => {
      const address = /"msg":"listening","addr":"([^"]+)"/.exec(line)?.[1];
      if (address) resolve(`http://${address}`);
    });
  });
  return {
    url,
    /** The last link to a page that has been mailed, as a path. */
    linkTo: (page: string) => sink.messages.flatMap(pathsIn).findLast((path) => path.startsWith(`${page}#`)),
    async stop() {
      if (child.kill()) await once(child, 'exit');
      sink.close();
      rmSync(data, { recursive: true });
    },
  };
}
