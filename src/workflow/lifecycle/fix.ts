import { applyEdits, insertion } from '../../document/edits.js';
import type { Charset } from '../../document/encoding.js';
import { lineEndOf } from '../../document/lines.js';
import { standsAlone } from '../../format/checks/ending.js';
import { isPending } from '../../format/claims.js';
import { exclusionsCoverage, ragIngestable, statusLine } from '../../format/computed.js';
import { gateVerdict } from '../../format/gate.js';
import { isNewerVersion } from '../../format/keys.js';
import { isCgd } from '../../format/kind.js';
import { END_MARKER } from '../../format/layout.js';
import type { Cgd } from '../../format/model.js';
import { readCgd } from '../../format/read.js';
import { nextLineAt } from '../../format/text.js';
import { validateCgd } from '../../format/validate.js';
import {
  orphanedStatusLine,
  statusAfter,
  withEnding,
  withFenceClosed,
  withoutEnding,
} from '../../format/writing/ending.js';
import { sealed, withKeys } from '../../format/writing/frontmatter.js';
import { withRecord } from '../../format/writing/record.js';
import { literalSetting, type Setting } from '../../format/writing/settings.js';
import { coverageSetting } from '../../format/writing/state.js';
import { pairOf, textAt } from '../../format/yaml/nodes.js';
import type { Source } from '../settings.js';

/** Other tools round the coverage to two places. */
const COVERAGE_TOLERANCE = 0.01;

/**
 * Mends what can be derived: the ending, the count, the computed fields and the record. It never touches a status or a
 * claim. The result gets a new hash only if the old one vouched for the content, before or after one of these mends,
 * or if the document still waits for a person and never had a hash.
 */
export function fixCgd(source: Source, today: string, charset: Charset): string {
  if (!isCgd(source)) return source.text;
  let cgd = readCgd(source.text);
  const endsInFrontmatter = cgd.layout.endMarkers.some(({ start }) => start < cgd.layout.body.start);
  if (!cgd.readable || isNewerVersion(cgd.version) || endsInFrontmatter) return source.text;
  const has = (pattern: RegExp): boolean => validateCgd(cgd, today).some(({ info }) => pattern.test(info.code));
  // A line that escapes the hash may be anyone's, and a new hash would adopt it.
  if (has(/E-FM10/)) return mendEnding(cgd);

  let maySeal = cgd.unchanged || (!cgd.storedHash && cgd.hitlStatus === 'PENDING' && cgd.claims.some(isPending));
  const mend = (text: string): void => {
    if (text !== cgd.text) cgd = readCgd(text);
    maySeal ||= cgd.unchanged;
  };
  if (has(/E-ST0[678]|E-SC05/)) mend(mendEnding(cgd));
  mend(withAny(cgd, countSettings(cgd)));
  if (has(/E-ST10|W-ST11/)) mend(mendRecord(cgd, charset));
  mend(withAny(cgd, coverageSettings(cgd)));

  const finish = (ingestable: boolean): string => {
    const text = withAny(cgd, flagSettings(cgd, ingestable));
    const result = text === cgd.text ? cgd : readCgd(text);
    return (maySeal || result.unchanged) && result.hashMethod !== 'current' ? sealed(text) : text;
  };
  const { clarityStatus, hitlStatus, layout } = cgd;
  if (!clarityStatus || !hitlStatus || !ragIngestable(clarityStatus, hitlStatus, layout)) return finish(false);
  // Loaders trust the flag without looking at the hash, so it is raised only on a document that passes the gate.
  const raised = readCgd(finish(true));
  return holds(cgd, flag(true)) || gateVerdict(raised, validateCgd(raised, today)).ingestable
    ? raised.text
    : finish(false);
}

function holds({ yaml }: Cgd, setting: Setting): boolean {
  const pair = pairOf(yaml?.root, setting.key);
  return pair !== undefined && setting.holds(pair.value);
}

function withAny(cgd: Cgd, settings: Setting[]): string {
  return settings.every((setting) => holds(cgd, setting)) ? cgd.text : withKeys(cgd.text, settings);
}

function countSettings({ yaml, claims }: Cgd): Setting[] {
  if (pairOf(yaml?.root, 'hitl-claims')?.value.kind !== 'list') return [];
  return [literalSetting('hitl-pending-count', claims.filter(isPending).length)];
}

function flag(ingestable: boolean): Setting {
  return literalSetting('rag-ingestable', ingestable);
}

function flagSettings({ yaml }: Cgd, ingestable: boolean): Setting[] {
  return pairOf(yaml?.root, 'rag-ingestable') ? [flag(ingestable)] : [];
}

function coverageSettings({ text, yaml, layout }: Cgd): Setting[] {
  const stored = pairOf(yaml?.root, 'exclusions-coverage')?.value;
  if (!stored) return [];
  const value =
    stored.kind === 'scalar' && stored.type === 'number' ? Number(textAt(yaml?.root, 'exclusions-coverage')) : NaN;
  const isRight = value >= 0 && value <= 1 && Math.abs(value - exclusionsCoverage(text, layout)) < COVERAGE_TOLERANCE;
  return isRight ? [] : [coverageSetting(text, layout)];
}

/** Text beyond the end stays there, and stays an error: no review covers it. */
function mendEnding(cgd: Cgd): string {
  const { text, layout, clarityStatus, hitlStatus } = cgd;
  if (!clarityStatus || !hitlStatus) return text;
  const eol = lineEndOf(text);
  const status = statusLine(clarityStatus, hitlStatus);
  const fence = layout.fences.at(-1);
  // Only the author knows where an open fence should close.
  if (!layout.tail && fence?.closed === false && text.includes(END_MARKER, fence.start)) return text;
  const orphan = layout.tail ? undefined : orphanedStatusLine(cgd);
  if (orphan) return applyEdits(text, [{ start: orphan.start, end: orphan.end, text: END_MARKER + eol + status }]);
  const { text: body, absorbed, ending } = withoutEnding(cgd);
  if (!absorbed) return withEnding(withFenceClosed(body, layout.body.start, eol), status, ending);

  const marker = layout.endMarkers.findLast((candidate) => standsAlone(text, candidate));
  if (!marker) return text;
  const start = nextLineAt(text, marker.end);
  const old = statusAfter(text, marker);
  if (old) return applyEdits(text, [{ start, end: old.end, text: status }]);
  return applyEdits(text, [insertion(marker.end, eol + status)]);
}

function mendRecord({ text, layout, claims }: Cgd, charset: Charset): string {
  const [marker, second] = layout.endMarkers;
  if (!marker || second || !standsAlone(text, marker)) return text;
  return withRecord(text.slice(0, layout.body.end), claims, claims, charset) + text.slice(layout.body.end);
}
