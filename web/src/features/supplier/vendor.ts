import { send } from '@/api/transport';
import type { Page, Schemas } from '@/api/types';

export type Submission = Schemas['Submission'];

/** The vendor routes, and only those. It shares nothing with the signed-in client, so neither token can stray. */
export function vendorApi(token: string) {
  async function call<Answer>(method: string, path: string, body?: BodyInit, headers?: Record<string, string>) {
    const request = new Request(new URL(`/api/v1/vendor/${path}`, location.origin), {
      method,
      body,
      headers: { ...headers, Authorization: `Bearer ${token}` },
    });
    return (await (await send(request)).json()) as Answer;
  }
  return {
    key: ['vendor', token],
    link: () => call<Schemas['SupplierWelcome']>('GET', 'link'),
    // A link takes no more than this.
    submissions: () => call<Page<Submission>>('GET', 'submissions?limit=100'),
    submit: (invoice: Schemas['SupplierInvoiceInput']) =>
      call<Submission>('POST', 'submissions', JSON.stringify(invoice), {
        'Content-Type': 'application/json',
      }),
    attach(id: string, file: File) {
      const form = new FormData();
      form.set('file', file);
      return call<Submission>('PUT', `submissions/${id}/file`, form);
    },
  };
}

export type VendorApi = ReturnType<typeof vendorApi>;
