import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { password } from './server';

async function listen(server: Server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Speaks enough SMTP to take a message. It refuses any address that starts with "gone". */
const relayInto = (messages: string[]) =>
  createServer((socket) => {
    let message: string | null = null;
    socket.on('error', () => socket.destroy()).write('220 ready\r\n');
    function answer(line: string) {
      if (message === null) {
        if (line === 'DATA') message = '';
        if (line.startsWith('RCPT TO:<gone')) return '550 unknown';
        return { DATA: '354 go on', QUIT: '221 bye' }[line] ?? '250 ok';
      }
      message += `${line}\n`;
      if (line !== '.') return undefined;
      messages.push(message);
      message = null;
      return '250 taken';
    }
    createInterface({ input: socket, crlfDelay: Number.POSITIVE_INFINITY }).on('line', (line) => {
      const reply = answer(line);
      if (reply) socket.write(`${reply}\r\n`);
    });
  });

/** The demo on a server of its own that sends mail. */
export async function startMailingDemo() {
  const messages: string[] = [];
  const [relay, probe] = [relayInto(messages), createServer()];
  const [smtp, address] = [await listen(relay), await listen(probe)];
  await once(probe.close(), 'close');
  const [url, data] = [`http://${address}`, mkdtempSync(join(tmpdir(), 'steward-e2e-data-'))];
  const child = spawn(process.env.E2E_BINARY ?? 'steward', [
    ...['serve', '--demo', '--demo-password', password, '--data', data, '--addr', address, '--public-url', url],
    ...['--smtp-url', `smtp://${smtp}?tls=off`, '--mail-from', 'it@hill.example'],
  ]);
  await new Promise((resolve, reject) => {
    for (const output of [child.stdout, child.stderr]) {
      createInterface({ input: output }).on('line', (line) => line.startsWith('Open ') && resolve(line));
    }
    child.on('error', reject).on('exit', () => reject(new Error('The server stopped')));
  });
  async function stop() {
    if (child.kill()) await once(child, 'exit');
    relay.close();
    rmSync(data, { recursive: true });
  }
  return { url, messages, stop };
}
