import { setImmediate } from 'node:timers/promises';

/**
 * Whatever reads one document after another calls this between them, since awaiting a settled promise is no turn. Only on
 * a turn does Node free the parser's native buffers, and notice a signal, a closed pipe or another thread's message.
 */
export function turnEventLoop(): Promise<void> {
  return setImmediate();
}
