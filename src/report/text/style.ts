import picocolors from 'picocolors';
import { terminalText } from '../../document/escaping.js';
import type { ReporterOptions } from '../reporter.js';

export type TerminalOptions = Pick<ReporterOptions, 'colour' | 'columns'>;
export type Paint = (text: string) => string;

export interface Style extends ReturnType<typeof picocolors.createColors> {
  width: number;
}

const NARROWEST = 40;
/** Longer lines are hard to read, however wide the terminal is. */
const WIDEST = 120;

export function styleOf({ colour, columns }: TerminalOptions): Style {
  return { ...picocolors.createColors(colour), width: Math.min(WIDEST, Math.max(NARROWEST, columns || WIDEST)) };
}

/** Users' text, made safe and broken at spaces. A word longer than the width, such as a URL, stays whole. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let line = '';
  for (const word of terminalText(text).split(' ')) {
    if (word === '') continue;
    if (line !== '' && line.length + 1 + word.length > width) {
      lines.push(line);
      line = '';
    }
    line += line === '' ? word : ` ${word}`;
  }
  return [...lines, line];
}

/** Wrapped text that hangs from a label. */
export function labelled(label: string, text: string, { width }: Style, paint: Paint = String): string[] {
  const indent = ' '.repeat(label.length);
  return wrap(text, width - label.length).map((line, index) => (index === 0 ? paint(label) : indent) + line);
}
