import { ClarityGateError } from '../document/errors.js';
import { EXIT, hint } from './output.js';

/** Reports why one document failed, and sets the exit code. A fault with a code is the document's; any other is the run's. */
export function reportFailure(error: unknown): void {
  if (!(error instanceof ClarityGateError)) throw error;
  hint(error.describe());
  process.exitCode = Math.max(
    Number(process.exitCode ?? EXIT.passed),
    error.code === undefined ? EXIT.failed : EXIT.blocked,
  );
}
