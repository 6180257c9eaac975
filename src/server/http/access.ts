import type { IncomingHttpHeaders } from 'node:http';
import { BlockList, isIP } from 'node:net';
import { Refusal } from '../faults.js';
import type { Caller } from '../keys.js';

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet('127.0.0.0', 8);
LOOPBACK.addAddress('::1', 'ipv6');

/** By its spelling alone. What another name resolves to can change. */
export function isLoopback(host: string): boolean {
  const family = isIP(host);
  return family === 0 ? host.toLowerCase() === 'localhost' : LOOPBACK.check(host, family === 6 ? 'ipv6' : 'ipv4');
}

/** Any page that the user opens can send requests to loopback, directly or under a name of its own that points there. */
export function assertNotFromAPage({ host = '', origin, 'sec-fetch-site': site = 'none' }: IncomingHttpHeaders): void {
  if (!isLoopback(host.replace(/:\d+$/, '').replace(/^\[(.*)\]$/, '$1')))
    throw new Refusal('forbidden', 'A server without keys answers only to localhost and loopback addresses.');
  if (origin !== undefined || site !== 'none')
    throw new Refusal('forbidden', 'A server without keys takes no requests from web pages.');
}

export function authenticate(header: string | undefined, holderOf: (token: string) => Caller | undefined): Caller {
  const token = /^Bearer +(\S+)$/i.exec(header ?? '')?.[1];
  if (token === undefined) throw new Refusal('unauthorized', 'Send a key, as "Authorization: Bearer KEY".');
  const caller = holderOf(token);
  if (!caller) throw new Refusal('unauthorized', 'This key is not known.');
  return caller;
}
