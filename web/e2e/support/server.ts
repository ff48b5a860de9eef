import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Schemas } from '../../src/api/types';

/** The password of every account in the tests. */
export const password = 'quiet orchard ladder';

/** A preset's name stands for its demo account. */
export const emailOf = (who: string) => (who.includes('@') ? who : `${who}@demo.example`);

export const unique = (prefix: string) => `${prefix}-${randomUUID().slice(0, 8)}`;

/** Calls the API, with paths under /api/v1 unless they start with a slash. Throws on a refusal. */
export type Api = <Answer = unknown>(method: string, path: string, body?: unknown) => Promise<Answer>;

const binary = () => process.env.E2E_BINARY ?? 'steward';

/** A real server with the demo, on a free port and in a folder of its own. */
export class Steward {
  private constructor(
    readonly url: string,
    private readonly data: string,
    private readonly child: ChildProcess,
  ) {}

  static async start(settings: Record<string, string> = {}): Promise<Steward> {
    const data = mkdtempSync(join(tmpdir(), 'steward-e2e-data-'));
    const args = ['serve', '--demo', '--demo-password', password, '--data', data, '--addr', '127.0.0.1:0'];
    const child = spawn(binary(), args, { env: { ...process.env, ...settings } });
    let output = '';
    const url = await new Promise<string>((resolve, reject) => {
      const read = (chunk: Buffer) => {
        output = (output + chunk).slice(-4000);
        const address = /Open (http:\S+),/.exec(output)?.[1];
        if (address) resolve(address);
      };
      child.stdout.on('data', read);
      child.stderr.on('data', read);
      child.on('error', reject).on('exit', () => reject(new Error(`The server stopped:\n${output}`)));
    });
    return new Steward(url, data, child);
  }

  async stop() {
    if (this.child.kill()) await once(this.child, 'exit');
    rmSync(this.data, { recursive: true });
  }

  /** Runs a command on the server's store. */
  run(args: string[], input = ''): string {
    return execFileSync(binary(), [...args, '--data', this.data], { input, encoding: 'utf8', stdio: 'pipe' });
  }

  private caller(headers: Record<string, string> = {}): Api {
    return async (method, path, body) => {
      const response = await fetch(new URL(path, `${this.url}/api/v1/`), {
        method,
        headers: { 'Content-Type': 'application/json', ...headers },
        body: body === undefined ? undefined : JSON.stringify(body),
      });
      const text = await response.text();
      if (!response.ok) throw new Error(`${method} ${path}: ${text}`);
      return text ? JSON.parse(text) : undefined;
    };
  }

  /** The API as someone, in the tenant of that code, else in the demo school or their first. */
  async api(who: string, tenantCode = 'demo-school'): Promise<Api> {
    const session = await this.caller()<Schemas['Session']>('POST', 'auth/login', { email: emailOf(who), password });
    const tenant = session.memberships.find(({ code }) => code === tenantCode) ?? session.memberships[0];
    return this.caller({ Authorization: `Bearer ${session.accessToken}`, ...(tenant && { 'x-org': tenant.tenantId }) });
  }

  /** A new member, for a test that changes someone's access or account. */
  async addMember(invite: Partial<Schemas['NewInviteInput']>, inviter = 'admin', tenantCode?: string) {
    const email = invite.email ?? `${unique('member')}@test.example`;
    const admin = await this.api(inviter, tenantCode);
    const { token } = await admin<Schemas['IssuedInvite']>('POST', 'admin/invites', { ...invite, email });
    const newcomer = { token, firstName: 'Noor', lastName: unique('Tester'), password };
    const joined = await this.caller()<Schemas['Joined']>('POST', 'invites/accept', newcomer);
    return { ...joined, email, name: `${newcomer.firstName} ${newcomer.lastName}` };
  }

  /** A new, empty tenant, for a test that changes a whole tenant. */
  addTenant(tenantPackage = 'school') {
    const code = unique('tenant');
    const [name, owner] = [`School ${code}`, `owner@${code}.example`];
    const flags = ['--code', code, '--name', name, '--package', tenantPackage, '--owner-email', owner];
    const seeded = this.run(['seed', 'tenant', ...flags, '--owner-password-stdin', '--json'], password);
    return { ...(JSON.parse(seeded) as { tenantId: string; memberId: string }), code, name, owner };
  }

  /** A new platform admin, who is a member of nothing. Returns the email. */
  addOperator(): string {
    const email = `${unique('operator')}@test.example`;
    this.run(['operator', 'create', '--email', email, '--password-stdin'], password);
    return email;
  }
}
