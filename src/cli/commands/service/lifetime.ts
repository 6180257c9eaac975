import { availableParallelism } from 'node:os';
import { EXIT, hint } from '../../output.js';

/** With two, one slow document leaves a thread for the rest. Past eight, the thread that serves them is the limit. */
export function usualThreads(): number {
  return Math.min(8, Math.max(2, availableParallelism()));
}

/** Resolves at the first SIGTERM or SIGINT. A second one ends the process at once. */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    let isStopping = false;
    const stop = (): void => {
      if (isStopping) process.exit(EXIT.interrupted);
      isStopping = true;
      hint('Finishing the work in hand. A second signal stops at once.');
      resolve();
    };
    process.on('SIGTERM', stop).on('SIGINT', stop);
  });
}
