import { once } from 'node:events';
import { type AddressInfo, createServer, type Server } from 'node:net';
import { createInterface } from 'node:readline';

export async function listen(server: Server) {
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

/** A mail server on loopback, which keeps what it is sent. */
export async function startSmtpSink() {
  const messages: string[] = [];
  const relay = relayInto(messages);
  const flags = ['--smtp-url', `smtp://${await listen(relay)}?tls=off`, '--mail-from', 'it@hill.example'];
  return { messages, flags, close: () => relay.close() };
}
