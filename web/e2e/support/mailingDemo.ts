import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { password } from './server';
import { listen, startSmtpSink } from './smtp';

/** The demo on a server of its own that sends mail. */
export async function startMailingDemo() {
  const [sink, probe] = [await startSmtpSink(), createServer()];
  const address = await listen(probe);
  await once(probe.close(), 'close');
  const [url, data] = [`http://${address}`, mkdtempSync(join(tmpdir(), 'steward-e2e-data-'))];
  const child = spawn(process.env.E2E_BINARY ?? 'steward', [
    ...['serve', '--demo', '--demo-password', password, '--data', data, '--addr', address, '--public-url', url],
    ...sink.flags,
  ]);
  await new Promise((resolve, reject) => {
    for (const output of [child.stdout, child.stderr]) {
      createInterface({ input: output }).on('line', (line) => line.startsWith('Open ') && resolve(line));
    }
    child.on('error', reject).on('exit', () => reject(new Error('The server stopped')));
  });
  async function stop() {
    if (child.kill()) await once(child, 'exit');
    sink.close();
    rmSync(data, { recursive: true });
  }
  return { url, messages: sink.messages, stop };
}
