import { applyEdits, insertion } from '../../document/edits.js';
import type { Charset } from '../../document/encoding.js';
import { ClarityGateError } from '../../document/errors.js';
import { oneLine } from '../../document/escaping.js';
import { lineEndOf } from '../../document/lines.js';
import { fault, keyLine } from '../../format/checks/fault.js';
import { checkSourceOfTruth } from '../../format/checks/source-of-truth.js';
import { sourceForBody } from '../../format/claims.js';
import { gateVerdict } from '../../format/gate.js';
import type { Cgd } from '../../format/model.js';
import { readCgd } from '../../format/read.js';
import { validateCgd } from '../../format/validate.js';
import { claimsTable, VERIFIED_COLUMNS, VERIFIED_TITLE, verifiedSection } from '../../format/verified-claims.js';
import { tableRow } from '../../format/writing/charset.js';
import { withBlankLine } from '../../format/writing/ending.js';
import { sealed, withKeys } from '../../format/writing/frontmatter.js';
import { dateSetting, yamlText, type Setting } from '../../format/writing/settings.js';
import { pairOf } from '../../format/yaml/nodes.js';
import type { Source } from '../settings.js';
import { findArchive } from './archive.js';
import { HeldBack, heldBy, requireCgd } from './held-back.js';
import { settledMarkers } from './qualifiers.js';

export interface Promotion {
  owner: string;
  /** The document's own version. */
  version: string;
  /** Defaults to the owner. */
  promotedBy?: string;
}

/** A dash would count as an empty cell. */
const NO_VALUE = 'n/a';
/** With its closing punctuation. The pipes inside a cell have a backslash before them. */
const FIRST_CELL_END = /[.!?]? \| /;

/** Makes a CGD that passes the gate a Source of Truth. */
export function promoteCgd(source: Source, promotion: Promotion, today: string, charset: Charset = 'utf-8'): string {
  const tier = tierSetting(promotion, today, charset);
  const cgd = requireCgd(source);
  assertPromotable(cgd, today);
  const body = withVerifiedClaims(cgd, charset);
  const [tableFault] = checkSourceOfTruth(readCgd(body), today);
  if (tableFault) throw heldBy(body, tableFault);
  return sealed(withKeys(body, [dateSetting('processed-date', today), tier]));
}

function assertPromotable(cgd: Cgd, today: string): void {
  if (cgd.tier) throw heldBy(cgd.text, fault('E-PM02', keyLine(cgd, 'tier'), 'It is already a Source of Truth.'));
  const { ingestable, reasons } = gateVerdict(cgd, validateCgd(cgd, today));
  if (!ingestable) {
    const next = 'Run "clarity-gate verify" on it for the next step.';
    throw new HeldBack(`Only a document that passes the gate can be promoted. ${reasons.join(' ')} ${next}`);
  }
  if (pairOf(cgd.yaml?.root, 'tier')) {
    throw new HeldBack('Its frontmatter has a "tier" key of its own. Rename that key, and have it reviewed again.');
  }
}

function tierSetting({ owner, version, promotedBy = owner }: Promotion, today: string, charset: Charset): Setting {
  const line = (key: string, value: string): string => {
    if (oneLine(value) === '') throw new ClarityGateError(`The ${key} is blank. Give it a value.`);
    return `${key}: ${yamlText(value.trim(), charset)}`;
  };
  const lines = [line('owner', owner), line('version', version), `promoted-date: ${today}`];
  return { key: 'tier', holds: () => false, yaml: ['level: SOT', ...lines, line('promoted-by', promotedBy)] };
}

/** Uses the table that is there, or else restores the archived one, or else builds one from the claims. */
function withVerifiedClaims(cgd: Cgd, charset: Charset): string {
  const { text, layout } = cgd;
  const heading = `## ${VERIFIED_TITLE}`;
  const section = verifiedSection(text, layout);
  const table = section && claimsTable(text, layout, section);
  if (table?.rows.length) return text;

  const archive = section ? undefined : findArchive(cgd);
  if (archive && claimsTable(text, layout, archive.section)?.rows.length) {
    return applyEdits(text, [{ start: archive.comment.start, end: archive.section.heading.end, text: heading }]);
  }
  const eol = lineEndOf(text);
  const rows = newTable(cgd, charset).join(eol) + eol;
  if (table) return applyEdits(text, [{ start: table.header.start, end: table.rule.next, text: rows }]);
  if (section) return applyEdits(text, [insertion(section.heading.next, eol + rows + eol)]);
  const at = layout.record?.start ?? layout.body.end;
  return withBlankLine(text.slice(0, at), eol) + heading + eol + eol + rows + eol + text.slice(at);
}

/** Every claim of a document that passes the gate is confirmed. */
function newTable(cgd: Cgd, charset: Charset): string[] {
  if (cgd.claims.length === 0) {
    const message = 'It has no Verified Claims table, no archived one, and no confirmed claim.';
    throw heldBy(cgd.text, fault('E-PM01', keyLine(cgd, 'hitl-claims'), message));
  }
  // A retrieved row must not pass off a projection or an estimate as a verified fact.
  const markerOf = settledMarkers(cgd);
  const rows = cgd.claims.map(({ text, value, source, confirmedDate = '' }) =>
    tableRow([text, value ?? NO_VALUE, sourceForBody(source) || NO_VALUE, confirmedDate], charset).replace(
      FIRST_CELL_END,
      (end) => markerOf(text) + end,
    ),
  );
  const rule = `|${VERIFIED_COLUMNS.map((name) => '-'.repeat(name.length + 2)).join('|')}|`;
  return [tableRow(VERIFIED_COLUMNS, charset), rule, ...rows];
}
