import type { Decision, GivenSource } from '../../workflow/decision/model.js';
import type { Settings } from '../../workflow/settings.js';
import type { Fault } from '../faults.js';

interface Text {
  text: string;
  path?: string;
}

/** schemas/service-requests.schema.json describes each field. */
export interface Requests {
  gate: Text & { sources?: GivenSource[]; threshold?: number };
  verify: Text & { only?: 'format' | 'points'; strict?: boolean };
  process: Text & { existing?: string; force?: boolean; signOff?: boolean };
  apply: Text & {
    answers: { id: string; response: boolean | 'estimated'; notes?: string; correction?: string }[];
    documentHash?: string;
    force?: boolean;
  };
  chunks: Text & { maxChars?: number };
}

export type Operation = keyof Requests;
export const OPERATIONS: readonly Operation[] = ['gate', 'verify', 'process', 'apply', 'chunks'];

/** What the server lays down. It travels with each task, so that any worker gives the same result on any day. */
export interface Terms {
  today: string;
  settings: Settings;
}

/** A request that was checked and permitted. It is plain data, for a thread or for Redis. */
export interface Task<O extends Operation = Operation> extends Terms {
  operation: O;
  request: Requests[O];
  /** Only from a reviewer's key. */
  reviewer?: string;
}

/** What the audit log keeps of a task. Nothing in it is a caller's text. */
export interface Ruling {
  operation: 'gate' | 'chunks' | 'apply' | 'sign-off';
  decision: Decision;
  reasons: string[];
  threshold?: number;
  textHash: string;
}

/** A result is JSON already, so that the main thread need not go through it. */
export type Outcome = ({ json: string } | { fault: Fault }) & { ruling?: Ruling };
