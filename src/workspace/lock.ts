import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { ClarityGateError } from '../document/errors.js';
import { explainFileError } from './system-errors.js';
import { followLinks } from './write.js';

/** A killed run leaves its lock behind; one that has not been refreshed for this long is taken over. */
const STALE_MS = 3000;
const WAITING = { retries: 300, minTimeout: 20, maxTimeout: 200 };

/** Runs `work` while no other run of ours changes the file. Keep slow work outside, and `replaceIfUnchanged` inside. */
export async function withLock<T>(path: string, work: () => Promise<T>): Promise<T> {
  const { lock } = await import('proper-lockfile');
  const acquire = async (retries: number | typeof WAITING): Promise<() => Promise<void>> => {
    const target = followLinks(path);
    mkdirSync(dirname(target), { recursive: true });
    return lock(target, { realpath: false, stale: STALE_MS, retries, onCompromised: () => undefined });
  };
  const isHeld = (error: unknown): boolean => (error as NodeJS.ErrnoException).code === 'ELOCKED';
  const release = await acquire(0)
    .catch((error: unknown) => {
      if (isHeld(error)) return acquire(WAITING);
      throw error;
    })
    .catch((error: unknown) => {
      if (!isHeld(error)) throw explainFileError(error, 'write', path);
      throw new ClarityGateError('Another run is changing this file. Wait for it to end and run again.', { path });
    });
  try {
    return await work();
  } finally {
    await release().catch(() => undefined);
  }
}
