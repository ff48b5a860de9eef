import { createHash, generateKeyPairSync, randomUUID, sign } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

const signInPage = `<!doctype html><html lang="en"><title>Provider</title><link rel="icon" href="data:,">
<form method="post"><label>Account <input name="account"></label>
<button>Allow</button> <button name="deny" value="yes">Deny</button></form>`;

const encode = (value: object) => Buffer.from(JSON.stringify(value)).toString('base64url');

function sendJson(response: ServerResponse, body: object, status = 200) {
  response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(body));
}

/** An OpenID Connect provider on loopback, which believes whatever account is typed into its page. */
export class Provider {
  readonly clientId = 'steward';
  readonly clientSecret = randomUUID();
  private readonly keys = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  private readonly grants = new Map<string, { asked: URLSearchParams; account: string }>();
  private readonly server = createServer((request, response) => void this.answer(request, response));

  static async start(): Promise<Provider> {
    const provider = new Provider();
    await once(provider.server.listen(0, '127.0.0.1'), 'listening');
    return provider;
  }

  /** To a browser, localhost is another site than the server's 127.0.0.1, as a real provider is. */
  get issuer() {
    return `http://localhost:${(this.server.address() as AddressInfo).port}`;
  }

  stop() {
    this.server.close().closeAllConnections();
  }

  private async answer(request: IncomingMessage, response: ServerResponse) {
    const { issuer } = this;
    const { pathname, searchParams } = new URL(request.url ?? '/', issuer);
    const form = new URLSearchParams(await text(request));
    switch (`${request.method} ${pathname}`) {
      case 'GET /.well-known/openid-configuration':
        return sendJson(response, {
          issuer,
          authorization_endpoint: `${issuer}/authorize`,
          token_endpoint: `${issuer}/token`,
          jwks_uri: `${issuer}/keys`,
          id_token_signing_alg_values_supported: ['ES256'],
        });
      case 'GET /keys':
        return sendJson(response, { keys: [this.keys.publicKey.export({ format: 'jwk' })] });
      case 'GET /authorize':
        return response.writeHead(200, { 'Content-Type': 'text/html' }).end(signInPage);
      case 'POST /authorize':
        return response.writeHead(303, { Location: this.decide(searchParams, form) }).end();
      case 'POST /token':
        return this.redeem(request, form, response);
      default:
        return response.writeHead(404).end();
    }
  }

  private decide(asked: URLSearchParams, form: URLSearchParams): string {
    const [code, state] = [randomUUID(), asked.get('state') ?? ''];
    this.grants.set(code, { asked, account: form.get('account') ?? '' });
    const verdict = new URLSearchParams(form.has('deny') ? { state, error: 'access_denied' } : { state, code });
    return `${asked.get('redirect_uri')}?${verdict}`;
  }

  private redeem(request: IncomingMessage, form: URLSearchParams, response: ServerResponse) {
    if (request.headers.authorization !== `Basic ${btoa(`${this.clientId}:${this.clientSecret}`)}`) {
      return sendJson(response, { error: 'invalid_client' }, 401);
    }
    const code = form.get('code') ?? '';
    const grant = this.grants.get(code);
    this.grants.delete(code);
    const challenge = createHash('sha256').update(form.get('code_verifier') ?? '');
    if (grant?.asked.get('code_challenge') !== challenge.digest('base64url')) {
      return sendJson(response, { error: 'invalid_grant' }, 400);
    }
    const signed = `${encode({ alg: 'ES256' })}.${encode({
      iss: this.issuer,
      aud: this.clientId,
      sub: grant.account,
      email: `${grant.account}@provider.example`,
      nonce: grant.asked.get('nonce'),
      exp: Math.floor(Date.now() / 1000) + 600,
    })}`;
    const signature = sign('sha256', Buffer.from(signed), { key: this.keys.privateKey, dsaEncoding: 'ieee-p1363' });
    const idToken = `${signed}.${signature.toString('base64url')}`;
    return sendJson(response, { token_type: 'Bearer', access_token: randomUUID(), id_token: idToken });
  }
}
