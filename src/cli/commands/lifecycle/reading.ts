import { ClarityGateError } from '../../../document/errors.js';
import { readDocument, type TextFile } from '../../../workspace/read.js';

/** A document, or why it cannot be read: one such file does not stop the rest. */
export async function readOrFault(path: string): Promise<TextFile | ClarityGateError> {
  try {
    return await readDocument(path);
  } catch (error) {
    if (error instanceof ClarityGateError) return error;
    throw error;
  }
}

export function faultReason({ code, message }: ClarityGateError): string {
  return code === undefined ? message : `${code} ${message}`;
}
