import type { Edit } from '../../document/edits.js';
import { countOf, shellWord } from '../../document/escaping.js';
import type { Fault } from '../../document/finding.js';
import type { Document } from '../../document/model.js';
import type { Range } from '../../document/range.js';
import { EVIDENCE_CODES } from '../codes.js';
import { lineLabel, pinnedCitation, type CitedText } from './cited-text.js';
import { findCitations, type Citation, type LineSpan, type PathClaim } from './find.js';

export type PathKind = 'file' | 'folder' | 'other' | 'missing' | 'outside';

/** What citations can name. Paths are from the project's root. */
export interface CitedFiles {
  kindOf(path: string): PathKind;
  /** A file's text, or why it cannot be read. */
  read(path: string): CitedText | string;
  /** Why an anchor does not hold, if it does not. */
  anchorFault(id: string): string | undefined;
}

export interface CitationFault extends Fault {
  /** Follows lines that only moved. */
  fix?: Edit;
}

type Problem = Omit<CitationFault, 'range'>;
type CitationOf<Kind> = Extract<Citation, { kind: Kind }>;

/** With a number after them, these are a host and its port. */
const HOST = /^(?:[\w-]+\.)+(?:com|net|io|dev|gov|edu|ai|co|app|local|internal)(?:\/|$)|^www\./i;
const FILE_NAME = /\.[a-z][a-z0-9]{0,9}$|[\w.]\/[\w.-]*[a-z]|^(?:Makefile|Dockerfile|LICENSE|README|CHANGELOG)$/i;

const KINDS_THAT_BEAR_OUT: Record<PathClaim, PathKind[]> = {
  exists: ['file', 'folder', 'other'],
  'exists-file': ['file'],
  'exists-dir': ['folder'],
  missing: ['missing'],
};

const STATE_OF_KIND = {
  file: 'is a file',
  folder: 'is a folder',
  other: 'is neither a file nor a folder',
  missing: 'does not exist',
};

/** Holds each citation of a document against the files that it names. */
export function checkCitations(document: Document, files: CitedFiles, hidden: readonly Range[] = []): CitationFault[] {
  return findCitations(document, hidden).flatMap((citation) => {
    const problem = problemOf(citation, files);
    return problem ? [{ ...problem, range: citation.range }] : [];
  });
}

function problemOf(citation: Citation, files: CitedFiles): Problem | undefined {
  switch (citation.kind) {
    case 'lines':
      return checkLines(citation, files);
    case 'pinned':
      return checkPinned(citation, files);
    case 'path':
      return checkPathClaim(citation, files);
    case 'anchor': {
      const message = files.anchorFault(citation.id);
      return message === undefined ? undefined : { info: EVIDENCE_CODES['E-EV08'], message };
    }
    case 'malformed':
      return {
        info: EVIDENCE_CODES['E-EV07'],
        message: 'This is not of the form [[vctx:path#L3-L9@hash]], with 8 lower-case hex digits, nor a path claim.',
      };
  }
}

function checkLines({ paths, lines }: CitationOf<'lines'>, files: CitedFiles): Problem | undefined {
  const name = paths.at(-1) ?? '';
  // "John 3:16" and "arXiv:2301" have the same shape, so a name must be a file's or look like one.
  const path =
    paths.find((candidate) => files.kindOf(candidate) === 'file') ??
    (FILE_NAME.test(name) && !HOST.test(name) && !/.{2}:/.test(name) ? name : undefined);
  if (path === undefined) return undefined;
  const text = open(path, files);
  if ('info' in text) return text;
  return text.has(lines) ? undefined : noSuchLines(path, lines, text);
}

function checkPinned({ path, lines, hash, numbers }: CitationOf<'pinned'>, files: CitedFiles): Problem | undefined {
  const text = open(path, files);
  if ('info' in text) return text;
  if (lines.first < 1 || lines.last < lines.first) return noSuchLines(path, lines, text);
  if (text.hashOf(lines) === hash) return undefined;

  const [moved, ...others] = text.find(hash, lines.last - lines.first + 1);
  if (moved && others.length === 0) {
    return {
      info: EVIDENCE_CODES['W-EV04'],
      message: `The cited text of ${path} has moved from ${describe(lines)} to ${describe(moved)}.`,
      suggestion: `Write ${pinnedCitation(path, moved, hash)}; \`verify --fix\` does so in a draft.`,
      fix: { ...numbers, text: lineLabel(moved) },
    };
  }
  if (!moved && !text.has(lines)) return noSuchLines(path, lines, text);
  const elsewhere = moved
    ? ` The cited text stands in ${others.length + 1} other places, so it cannot be followed.`
    : '';
  const command = `clarity-gate cite ${shellWord(`${path}:${lines.first}-${lines.last}`)}`;
  return {
    info: EVIDENCE_CODES['E-EV03'],
    message: `${path} has changed at ${describe(lines)} since it was cited.${elsewhere}`,
    suggestion: `Check that the claim still holds, then pin it anew: ${command}`,
  };
}

function checkPathClaim({ path, claim }: CitationOf<'path'>, files: CitedFiles): Problem | undefined {
  const kind = files.kindOf(path);
  if (kind === 'outside') return outside(path);
  if (KINDS_THAT_BEAR_OUT[claim].includes(kind)) return undefined;
  return {
    info: EVIDENCE_CODES['E-EV06'],
    message: `The document claims vctx-${claim}, but ${path} ${STATE_OF_KIND[kind]}.`,
  };
}

function open(path: string, files: CitedFiles): CitedText | Problem {
  const kind = files.kindOf(path);
  if (kind === 'outside') return outside(path);
  const info = EVIDENCE_CODES['E-EV01'];
  if (kind !== 'file') return { info, message: `The cited file ${path} ${STATE_OF_KIND[kind]}.` };
  const text = files.read(path);
  if (typeof text !== 'string') return text;
  return {
    info,
    message: `The lines of ${path} cannot be read. ${text}`,
    suggestion: 'Cite a text file, or this one without line numbers.',
  };
}

function outside(path: string): Problem {
  return { info: EVIDENCE_CODES['E-EV05'], message: `${path} is outside the project's root, and was not read.` };
}

function noSuchLines(path: string, lines: LineSpan, { lineCount }: CitedText): Problem {
  const message =
    lines.first < 1 || lines.last < lines.first
      ? `The citation names ${describe(lines)}, but lines count upwards from 1.`
      : `The citation names ${describe(lines)}, but ${path} has ${countOf(lineCount, 'line')}.`;
  return { info: EVIDENCE_CODES['E-EV02'], message };
}

function describe({ first, last }: LineSpan): string {
  return first === last ? `line ${first}` : `lines ${first}-${last}`;
}
