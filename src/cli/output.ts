import { once } from 'node:events';
import { terminalText } from '../document/escaping.js';

export const EXIT = { passed: 0, blocked: 1, failed: 2, interrupted: 130, closedPipe: 141 } as const;

/** Writes results to standard output, and waits when its reader is slow. */
export async function print(text: string): Promise<void> {
  if (text !== '' && !process.stdout.write(text)) await once(process.stdout, 'drain');
}

/** Writes progress, hints and errors to standard error. Control characters in them are made harmless. */
export function hint(message: string): void {
  process.stderr.write(`${message.split('\n').map(terminalText).join('\n')}\n`);
}

export function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY === true && TERM !== 'dumb';
}

/** Writes one line of results, in which users' text cannot act on the terminal. */
export function printLine(line: string): Promise<void> {
  return print(`${terminalText(line)}\n`);
}

/** Writes a document or a diff: exactly for a pipe, and with control characters made harmless for a terminal. */
export function printText(text: string): Promise<void> {
  return print(process.stdout.isTTY ? text.replace(/[^\r\n\t]+/g, terminalText) : text);
}
