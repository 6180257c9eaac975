import { applyEdits, insertion, type Edit } from '../../document/edits.js';
import type { Charset } from '../../document/encoding.js';
import { markdownText } from '../../document/escaping.js';
import { lineEndOf } from '../../document/lines.js';
import { isPending, sourceForBody } from '../claims.js';
import { RECORD_TITLE, scanLayout } from '../layout.js';
import type { Claim } from '../model.js';
import { recordParts, type RecordEntry, type RecordPart } from '../record.js';
import { cellsOf, type Table } from '../tables.js';
import { nextLineAt, sliceOf, stripEnd } from '../text.js';
import { tableRow, withEntities } from './charset.js';
import type { Page } from './claim-list.js';
import { withBlankLine } from './ending.js';

type Round = Claim['round'];

const ROUNDS: readonly Round[] = ['A', 'B'];
const HEADINGS = { A: '### Round A: Derived Data Confirmation', B: '### Round B: True HITL Verification' };
const COLUMNS = ['#', 'Claim', 'Status', 'Verified By', 'Date'];

/** Makes the record of a text without an ending list these claims. `before` are the claims that it was written for. */
export function withRecord(body: string, before: readonly Claim[], claims: readonly Claim[], charset: Charset): string {
  const eol = lineEndOf(body);
  const text = /[\r\n]/.test(body.slice(-1)) ? body : body + eol;
  const page = { text, eol, charset };
  const parts = recordParts(text, scanLayout(text));
  const of = (all: readonly Claim[], round: Round): Claim[] => all.filter((claim) => claim.round === round);
  const sections = (rounds: readonly Round[]): string =>
    rounds.map((round) => newSection(page, round, of(claims, round))).join('');
  const [first] = parts;
  if (!first)
    return claims.length === 0 ? body : `${withBlankLine(text, eol)}## ${RECORD_TITLE}${eol}${sections(ROUNDS)}${eol}`;
  if (first.round === undefined) {
    if (isCurrent(first, before, claims)) return text;
    return applyEdits(text, [...cuts(first), insertion(first.end, sections(ROUNDS) + gapAt(page, first.end))]);
  }
  const edits = ROUNDS.flatMap((round): Edit[] => {
    const [part, ...repeats] = parts.filter((candidate) => candidate.round === round);
    if (part) return [...partEdits(page, part, of(before, round), of(claims, round)), ...repeats.flatMap(cuts)];
    const section = sections([round]);
    if (section === '') return [];
    if (round === 'A') return [insertion(first.heading.start, section.slice(eol.length) + eol)];
    return [insertion(first.end, section + gapAt(page, first.end))];
  });
  return applyEdits(text, edits);
}

/** A blank line, where the next line would otherwise run on from an entry. */
function gapAt({ text, eol }: Page, offset: number): string {
  return stripEnd(text.slice(offset, nextLineAt(text, offset))) === '' ? '' : eol;
}

function newSection(page: Page, round: Round, claims: readonly Claim[]): string {
  if (claims.length === 0) return '';
  const { eol } = page;
  const entries = claims.map((claim, index) => entryLine(claim, index, page.charset) + eol);
  return eol + HEADINGS[round] + eol + eol + tableHead(round, eol) + entries.join('');
}

function tableHead(round: Round | undefined, eol: string): string {
  return round === 'B' ? `| ${COLUMNS.join(' | ')} |${eol}|---|-------|--------|-------------|------|${eol}` : '';
}

function entryLine(claim: Claim, index: number, charset: Charset): string {
  const { text, source, confirmedBy = '—', confirmedDate = '—' } = claim;
  if (claim.round === 'B') {
    const status = isPending(claim) ? '⏳ Pending' : '✓ Confirmed';
    return tableRow([String(index + 1), text, status, confirmedBy, confirmedDate], charset);
  }
  const found = source === '' ? '' : ` (${markdownText(sourceForBody(source))})`;
  return withEntities(`- ${markdownText(text)}${found} ${isPending(claim) ? '⏳' : '✓'}`, charset);
}

/** Whether an entry, in whatever words its writer chose, still describes the claim. */
function stillHolds(entry: RecordEntry | undefined, old: Claim | undefined, claim: Claim): boolean {
  if (!entry || !old) return false;
  const keys = ['text', 'round', 'confirmedBy', 'confirmedDate'] as const;
  if (keys.some((key) => old[key] !== claim[key]) || (claim.round === 'A' && old.source !== claim.source)) return false;
  const saysPending = /⏳|&#x23f3;|\|\W{0,4}pending\W{0,4}\|/i.test(entry.text);
  return isPending(claim) ? saysPending || !/[✓✔✅]|&#x2713;|\|\s*confirmed/i.test(entry.text) : !saysPending;
}

function isCurrent({ entries }: RecordPart, before: readonly Claim[], claims: readonly Claim[]): boolean {
  if (entries.length !== claims.length || before.length !== claims.length) return false;
  return claims.every((claim, index) => stillHolds(entries[index], before[index], claim));
}

/** Removes what lists claims in a part, and leaves its prose. */
function cuts({ tables, entries, placeholders }: RecordPart): Edit[] {
  const ranges = tables.map(({ header, rule, rows }) => ({ start: header.start, end: (rows.at(-1) ?? rule).next }));
  const listed = [...entries, ...placeholders].filter(({ text }) => tables.length === 0 || !text.includes('|'));
  return [...ranges, ...listed].map(({ start, end }) => ({ start, end, text: '' })).sort((a, b) => a.start - b.start);
}

function hasOurColumns({ header }: Table): boolean {
  return cellsOf(header.text).join('|').toLowerCase() === COLUMNS.join('|').toLowerCase();
}

function partEdits(page: Page, part: RecordPart, before: readonly Claim[], claims: readonly Claim[]): Edit[] {
  if (isCurrent(part, before, claims) || part.entries.length + claims.length === 0) return [];
  const { text, eol, charset } = page;
  const [table] = part.tables;
  const sameForm = part.round === 'B' ? table !== undefined && part.tables.every(hasOurColumns) : table === undefined;
  const places = new Map(before.map((claim, index) => [claim.entry, index]));
  const reusable = sameForm && part.entries.length === before.length;
  const entries = claims.map((claim, index) => {
    const place = places.get(claim.entry) ?? -1;
    const entry = reusable ? part.entries[place] : undefined;
    if (!entry || !stillHolds(entry, before[place], claim)) return entryLine(claim, index, charset) + eol;
    const kept = sliceOf(text, entry);
    return table ? kept.replace(/^( *\| *)\d+/, `$1${index + 1}`) : kept;
  });
  const head = sameForm && table ? text.slice(table.header.start, table.rule.next) : tableHead(part.round, eol);
  const block = claims.length === 0 ? `None.${eol}` : head + entries.join('');
  const [first, ...rest] = cuts(part);
  if (!first) return [insertion(part.end, eol + block + gapAt(page, part.end))];
  return [{ ...first, text: block + (sameForm ? '' : gapAt(page, (rest.at(-1) ?? first).end)) }, ...rest];
}
