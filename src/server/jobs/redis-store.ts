import type { Redis } from 'ioredis';
import type { Origin } from '../audit/chain.js';
import type { Outcome } from '../work/task.js';
import { recordOf, resultOf, type Item } from './model.js';

/** The version is that of everything stored under it, so releases that differ in it never share work. */
export const PREFIX = 'clarity-gate:v1';
export const QUEUE = 'items';
/** Decisions that wait for a server to write them to its audit log. */
export const UNLOGGED = `${PREFIX}:unlogged`;

/** A job on which nothing has happened for this long is given up. */
export const IDLE_SECONDS = 7 * 86_400;

/** An item as BullMQ carries it. */
export interface QueuedItem {
  job: string;
  index: number;
  origin: Origin;
  item: Item;
}

/** A job is one hash: these fields, and each result under its index. */
export interface JobFields {
  owner: string;
  requestId: string;
  requestHash: string;
  total: number;
  completed: number;
  failed: number;
  keep: number;
  audited: 0 | 1;
}

export function keyOf(job: string): string {
  return `${PREFIX}:job:${job}`;
}

const CREATE = `
if redis.call('EXISTS', KEYS[1]) == 1 then return end
redis.call('HSET', KEYS[1], unpack(ARGV))
redis.call('EXPIRE', KEYS[1], ${IDLE_SECONDS})`;

// An item may run twice, when a worker dies or loses its lock. Only the first outcome is kept, counted and logged.
// The request's id tells a job from an expired one that had the same Idempotency-Key.
const FINISH = `
local job, unlogged = KEYS[1], KEYS[2]
local requestId, index, result, failed, record = unpack(ARGV)
local known, total, keep, audited = unpack(redis.call('HMGET', job, 'requestId', 'total', 'keep', 'audited'))
if known ~= requestId or redis.call('HSETNX', job, index, result) == 0 then return end
if audited == '1' and record ~= '' then redis.call('RPUSH', unlogged, record) end
redis.call('HINCRBY', job, 'failed', failed)
local done = redis.call('HINCRBY', job, 'completed', 1) == tonumber(total)
redis.call('EXPIRE', job, done and keep or ${IDLE_SECONDS})`;

/** Does nothing if the job exists. */
export async function createJob(redis: Redis, job: string, fields: JobFields): Promise<void> {
  await redis.eval(CREATE, 1, keyOf(job), ...Object.entries(fields).flat().map(String));
}

export async function finishItem(
  redis: Redis,
  { job, index, origin, item }: QueuedItem,
  outcome: Outcome,
): Promise<void> {
  const record = recordOf(job, index, origin, outcome);
  const values = [origin.requestId, index, resultOf(index, item.id, outcome), Number('fault' in outcome)];
  await redis.eval(FINISH, 2, keyOf(job), UNLOGGED, ...values, record ? JSON.stringify(record) : '');
}
