import { ClarityGateError } from '../../document/errors.js';
import { admit, chunkDocument, NOT_A_CGD } from '../../workflow/chunks/index.js';
import type { Chunk, HeldDocument } from '../../workflow/chunks/model.js';
import { isConvertible } from '../convert/index.js';
import { pathFrom } from '../paths.js';
import type { Project } from '../project.js';
import { readDocument, STANDARD_INPUT } from '../read.js';

/** The path that a file's chunks carry. It is from the root, so that ids do not depend on the current folder. */
export function chunkPathOf(file: string, { root }: Project): string {
  return file === STANDARD_INPUT ? file : pathFrom(root, file);
}

/** A file that cannot be read is held, like one that fails the gate. */
async function orHeld<T extends object>(
  file: string,
  work: (text: string) => T | HeldDocument,
): Promise<T | HeldDocument> {
  if (isConvertible(file)) return { path: file, reasons: [NOT_A_CGD] };
  try {
    const result = work((await readDocument(file)).text);
    return 'reasons' in result ? { ...result, path: file } : result;
  } catch (error) {
    if (!(error instanceof ClarityGateError)) throw error;
    return { path: file, reasons: [error.code ? `${error.code} ${error.message}` : error.message] };
  }
}

export async function chunkFile(file: string, project: Project, maxChars?: number): Promise<Chunk[] | HeldDocument> {
  const context = await project.contextFor(file);
  return orHeld(file, (text) => chunkDocument({ path: chunkPathOf(file, project), text }, context, maxChars));
}

/** Undefined for a file that passes the gate. */
export async function whyHeld(file: string, { today }: Project): Promise<HeldDocument | undefined> {
  const result = await orHeld(file, (text) => admit({ path: file, text }, today));
  return 'reasons' in result ? result : undefined;
}

export function describeHeld({ path, reasons }: HeldDocument): string {
  return `Held ${path}: ${reasons.join(' ')}`;
}
