import type { ClarityGateError } from '../document/errors.js';

export const STATUS_OF = {
  bad_json: 400,
  bad_request: 400,
  unauthorized: 401,
  forbidden: 403,
  not_found: 404,
  method_not_allowed: 405,
  too_large: 413,
  unsupported_media_type: 415,
  unprocessable: 422,
  held: 422,
  too_heavy: 422,
  idempotency_conflict: 422,
  overloaded: 429,
  internal: 500,
  unavailable: 503,
} as const;

/** Why a request or an item of a batch failed, as its caller is told. */
export interface Fault {
  code: keyof typeof STATUS_OF;
  message: string;
  documentCode?: string;
  line?: number;
}

/** Takes what the operator should know, and the caller should not. */
export type Notify = (message: string) => void;

export class Refusal extends Error {
  readonly fault: Fault;

  constructor(code: Fault['code'], message: string, place: Pick<Fault, 'documentCode' | 'line'> = {}) {
    super(message);
    this.fault = { code, message, ...place };
  }
}

/** An error of our own may hold a path or a stack, so only the operator sees it. */
export function faultOf(error: unknown, notify: Notify): Fault {
  if (error instanceof Refusal) return error.fault;
  notify(`Internal error: ${(process.env.CLARITY_GATE_DEBUG && (error as Error).stack) || String(error)}`);
  return { code: 'internal', message: "The service failed on this request. The server's log has the cause." };
}

export function documentFault({ code, message, line }: ClarityGateError): Fault {
  return { code: code === 'E-PL06' ? 'too_large' : 'unprocessable', message, documentCode: code, line };
}
