import { randomUUID } from 'node:crypto';
import { sha256 } from '../../format/hash.js';
import { Refusal } from '../faults.js';
import type { Caller } from '../keys.js';
import { assertValid, taskOf } from '../work/admit.js';
import type { Operation, Terms } from '../work/task.js';
import type { Item } from './model.js';

const LONGEST_KEY = 255;

/** A key leads to one id for its caller alone, so it needs no table of its own, and lives as long as its job. */
export function jobIdOf({ id }: Caller, idempotencyKey: string | undefined): string {
  if (idempotencyKey !== undefined && (idempotencyKey === '' || idempotencyKey.length > LONGEST_KEY))
    throw new Refusal('bad_request', `An Idempotency-Key has 1 to ${LONGEST_KEY} characters.`);
  return sha256(`${id}\n${idempotencyKey ?? randomUUID()}`).slice(0, 32);
}

export function itemsOf(body: unknown, caller: Caller, terms: Terms): Item[] {
  assertValid('batch', body);
  const { items, operation: usual = 'gate' } = body as { items: unknown[]; operation?: Operation };
  return items.map((item): Item => {
    try {
      assertValid('item', item, 'The item');
      const { id, operation = usual, ...request } = item as { id?: string; operation?: Operation };
      return { id, task: taskOf(operation, request, caller, terms, 'The item') };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const given = (item as { id?: unknown } | null)?.id;
      return { id: typeof given === 'string' ? given : undefined, fault: error.fault };
    }
  });
}
