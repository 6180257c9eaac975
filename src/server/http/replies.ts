import { STATUS_OF, type Fault } from '../faults.js';
import type { Progress } from '../jobs/model.js';

const RETRY_AFTER_SECONDS = '1';

export function reply(status: number, json: string, headers: Record<string, string> = {}): Response {
  return new Response(json, {
    status,
    headers: {
      'Content-Type': 'application/json',
      'Cache-Control': 'no-store',
      'X-Content-Type-Options': 'nosniff',
      ...headers,
    },
  });
}

export function failure(fault: Fault, requestId?: string, headers: Record<string, string> = {}): Response {
  const status = STATUS_OF[fault.code];
  return reply(status, JSON.stringify({ error: fault, requestId }), {
    ...headers,
    ...(status === 401 && { 'WWW-Authenticate': 'Bearer' }),
    ...((status === 429 || status === 503) && { 'Retry-After': RETRY_AFTER_SECONDS }),
  });
}

/** An object's JSON with more fields, without going through it again. Neither may be empty. */
export function withFields(json: string, fields: object): string {
  return `${json.slice(0, -1)},${JSON.stringify(fields).slice(1)}`;
}

export function jobJson(id: string, { total, completed, failed, requestHash }: Progress): string {
  return JSON.stringify({
    id,
    status: completed === total ? 'done' : 'running',
    total,
    completed,
    failed,
    requestHash,
  });
}
