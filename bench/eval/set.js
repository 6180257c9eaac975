import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A fault in the set or in how the script was called. */
export class SetError extends Error {}

/** A document's text, with a way from lines and columns to offsets. */
class Text {
  constructor(content) {
    this.content = content.replace(/^\ufeff/, '');
    this.lineStarts = [0, ...Array.from(this.content.matchAll(/\r\n?|\n/g), (found) => found.index + found[0].length)];
  }

  /** Without an end, a place runs to the end of its line. */
  rangeOf({ line, column = 1, endLine = line, endColumn }) {
    const lineEnd = (this.lineStarts[endLine] ?? this.content.length + 1) - 1;
    const end = endColumn === undefined ? lineEnd : this.lineStarts[endLine - 1] + endColumn - 1;
    return { start: this.lineStarts[line - 1] + column - 1, end };
  }

  slice(place) {
    const { start, end } = this.rangeOf(place);
    return this.content.slice(start, end);
  }

  withEdit({ line, old, new: replacement }) {
    const at = this.rangeOf({ line }).start + this.slice({ line }).indexOf(old);
    return this.content.slice(0, at) + replacement + this.content.slice(at + old.length);
  }
}

function readRows(path, docs, faultOf) {
  return readFileSync(path, 'utf8')
    .split('\n')
    .flatMap((line, index) => {
      if (line.trim() === '') return [];
      const fail = (cause) => {
        throw new SetError(`${path}:${index + 1}: ${cause}.`);
      };
      let row;
      try {
        row = JSON.parse(line);
      } catch {
        fail('this line is not JSON');
      }
      const text = docs.get(row?.doc) ?? fail(`there is no document "${row?.doc}" in docs/`);
      if (text.lineStarts[row.line - 1] === undefined) fail(`${row.doc} has no line ${row.line}`);
      const fault = faultOf(row, text);
      return fault ? fail(fault) : [row];
    });
}

function labelFault({ level, points }) {
  if (level !== 'must' && level !== 'may') return '"level" must be "must" or "may"';
  return Array.isArray(points) && points.length > 0 ? undefined : '"points" must list the points that fit';
}

function editFault(edit, text) {
  return text.slice({ line: edit.line }).includes(edit.old)
    ? undefined
    : `line ${edit.line} does not hold "${edit.old}"`;
}

export function readSet(dir) {
  const [folder, labels, planted] = ['docs', 'labels.jsonl', 'planted.jsonl'].map((name) => join(dir, name));
  const missing = [folder, labels].find((path) => !existsSync(path));
  if (missing) throw new SetError(`${missing} does not exist. A set is a folder with docs/ and labels.jsonl.`);
  const docs = new Map(readdirSync(folder).map((name) => [name, new Text(readFileSync(join(folder, name), 'utf8'))]));
  return {
    docs,
    labels: readRows(labels, docs, labelFault),
    planted: existsSync(planted) ? readRows(planted, docs, editFault) : [],
  };
}
