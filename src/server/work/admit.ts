import { validate } from '#schemas/service-requests';
import { Refusal } from '../faults.js';
import type { Caller } from '../keys.js';
import { describeFault } from '../schema-faults.js';
import type { Operation, Requests, Task, Terms } from './task.js';

/** No schema allows a longer list. The validator reports on every entry, so it must not see one. */
const LONGEST_LIST = 10_000;

export function assertValid(schema: Operation | 'batch' | 'item', body: unknown, whole = 'The request'): void {
  for (const field of ['items', 'sources', 'answers']) {
    const list = (body as Record<string, unknown> | null)?.[field];
    if (Array.isArray(list) && list.length > LONGEST_LIST)
      throw new Refusal('too_large', `"${field}" has ${list.length} entries. Split it over several requests.`);
  }
  const [fault] = validate({ [schema]: body }) ? [] : (validate.errors ?? []);
  if (fault) throw new Refusal('bad_request', describeFault(fault, fault.instancePath.split('/').slice(2), whole));
}

/** Every task is made here, alone or in a batch, so that no route gets round the schema or the roles. */
export function taskOf(operation: Operation, body: unknown, caller: Caller, terms: Terms, whole?: string): Task {
  const answers = operation === 'apply' || (operation === 'process' && (body as Requests['process'] | null)?.signOff);
  const reviewer = caller.role === 'reviewer' ? caller.name : null;
  if (answers && reviewer === null) {
    throw new Refusal(
      'forbidden',
      "Answers and sign-offs take a reviewer's key, whose name is recorded. `clarity-gate key add NAME --role reviewer` makes one.",
    );
  }
  assertValid(operation, body, whole);
  return { ...terms, operation, request: body as Requests[Operation], ...(answers && reviewer && { reviewer }) };
}
