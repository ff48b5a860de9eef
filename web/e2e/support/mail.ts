import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

const publicUrl = 'http://steward.test';

/** Speaks enough SMTP to take a message, and keeps the paths of the links in it. */
async function startMailbox(paths: string[]) {
  const server = createServer((socket) => {
    let message: string | null = null;
    socket.on('error', () => socket.destroy()).write('220 ready\r\n');
    createInterface({ input: socket, crlfDelay: Number.POSITIVE_INFINITY }).on('line', (line) => {
      if (message === null) {
        if (line === 'DATA') message = '';
        socket.write(line === 'DATA' ? '354 go on\r\n' : line === 'QUIT' ? '221 bye\r\n' : '250 ok\r\n');
      } else if (line === '.') {
        const text = message.replaceAll('=\n', '').replaceAll('=3D', '=');
        paths.push(
          ...text
            .split(publicUrl)
            .slice(1)
            .map((rest) => rest.split(/\s/)[0] ?? ''),
        );
        message = null;
        socket.write('250 taken\r\n');
      } else {
        message += `${line}\n`;
      }
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/** A server of its own that sends mail, with one tenant whose owner has been invited. */
export async function startWithMail(owner: string) {
  const paths: string[] = [];
  const mailbox = await startMailbox(paths);
  const [binary, data] = [process.env.E2E_BINARY ?? 'steward', mkdtempSync(join(tmpdir(), 'steward-e2e-data-'))];
  const smtpUrl = `smtp://127.0.0.1:${(mailbox.address() as AddressInfo).port}?tls=off`;
  const settings = ['--data', data, '--public-url', publicUrl, '--smtp-url', smtpUrl, '--mail-from', 'it@hill.example'];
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
    linkTo: (page: string) => paths.findLast((path) => path.startsWith(`${page}#`)),
    async stop() {
      if (child.kill()) await once(child, 'exit');
      mailbox.close();
      rmSync(data, { recursive: true });
    },
  };
}
