import stringWidth from 'string-width';
import { ClarityGateError } from '../../../document/errors.js';
import { countOf, terminalText } from '../../../document/escaping.js';
import { isCgd } from '../../../format/kind.js';
import { documentStatus, unknownStatus, type DocumentStatus } from '../../../workflow/lifecycle/status.js';
import { openProject, type ProjectOptions } from '../../../workspace/project.js';
import { hint, print } from '../../output.js';
import { faultReason, readOrFault } from './reading.js';

export type StatusOptions = ProjectOptions & { format: 'text' | 'json' };

const COLUMNS: Record<string, (file: DocumentStatus) => string> = {
  File: ({ path }) => terminalText(path),
  Kind: ({ kind }) => kind,
  Clarity: ({ clarityStatus }) => clarityStatus ?? '-',
  Review: ({ hitlStatus }) => hitlStatus ?? '-',
  Pending: ({ hitlStatus, pending, claims }) => (hitlStatus ? `${pending} of ${claims}` : '-'),
  Hash: ({ hash }) => hash ?? '-',
  Ingestable: ({ ingestable }) => (ingestable ? 'yes' : 'no'),
};

export async function run(paths: string[], options: StatusOptions): Promise<void> {
  const project = await openProject({ ...options, onHint: hint });
  const files: DocumentStatus[] = [];
  for (const path of await project.find(paths, 'cgd')) {
    const file = await readOrFault(path);
    if (file instanceof ClarityGateError) {
      hint(file.describe());
      files.push(unknownStatus(path, isCgd({ path, text: '' }) ? 'cgd' : 'draft', faultReason(file)));
    } else files.push(documentStatus(file, project.today));
  }
  const summary = {
    files: files.length,
    ingestable: files.filter(({ ingestable }) => ingestable).length,
    pending: files.reduce((sum, { pending }) => sum + pending, 0),
  };
  if (options.format === 'json') return print(`${JSON.stringify({ schemaVersion: 1, summary, files }, null, 2)}\n`);
  const total = `${summary.ingestable} of ${countOf(summary.files, 'document')} ingestable`;
  await print(`${table(files)}\n${total}, ${countOf(summary.pending, 'claim')} pending.\n`);
  if (summary.ingestable < summary.files) hint('"clarity-gate check-ingestable" says what holds a document back.');
}

function table(files: readonly DocumentStatus[]): string {
  const columns = Object.entries(COLUMNS).map(([title, cellOf]) => {
    const cells = [title, ...files.map(cellOf)].map((text) => ({ text, width: widthOf(text) }));
    const widest = cells.reduce((most, { width }) => Math.max(most, width), 0);
    return cells.map(({ text, width }) => text + ' '.repeat(widest - width));
  });
  const line = (row: number): string => columns.map((cells) => cells[row]).join('  ');
  return Array.from({ length: files.length + 1 }, (_, row) => `${line(row).trimEnd()}\n`).join('');
}

function widthOf(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : stringWidth(text);
}
