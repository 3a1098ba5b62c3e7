import type { Reply, RequestName, RequestOf, ResponseOf } from '../../../src-core/contract/api.ts';
import { DuelineError } from '../../../src-core/base/errors.ts';

export type Call = <Name extends RequestName>(
  name: Name,
  request: RequestOf<Name>,
) => Promise<ResponseOf<Name>>;

/** The contract's types over any way of sending JSON. */
export function typedCall(send: (name: RequestName, json: string) => Promise<string>): Call {
  return async <Name extends RequestName>(name: Name, request: RequestOf<Name>) => {
    const reply: Reply<ResponseOf<Name>> = JSON.parse(await send(name, JSON.stringify(request)));
    if (!reply.ok) throw new DuelineError(reply.error.code, reply.error.message);
    return reply.value;
  };
}

export async function post(url: string, name: RequestName, body: string): Promise<string> {
  const headers = { origin: new URL(url).origin };
  return (await fetch(`${url}api/${name}`, { method: 'POST', headers, body })).text();
}
