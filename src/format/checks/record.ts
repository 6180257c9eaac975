import { countOf } from '../../document/escaping.js';
import type { Fault } from '../../document/finding.js';
import { RECORD_TITLE } from '../layout.js';
import type { Cgd } from '../model.js';
import { recordParts } from '../record.js';
import { restOfLine } from '../text.js';
import { pairOf, type YamlMap } from '../yaml/nodes.js';
import { fault, keyLine } from './fault.js';

export function* checkRecord(cgd: Cgd, root: YamlMap): Generator<Fault> {
  const { text, layout, claims } = cgd;
  if (pairOf(root, 'hitl-claims')?.value.kind !== 'list') return;
  if (layout.record) {
    const entries = recordParts(text, layout).reduce((sum, part) => sum + part.entries.length, 0);
    if (entries === claims.length) return;
    const message = `The record has ${countOf(entries, 'entry', 'entries')} for ${countOf(claims.length, 'claim')}.`;
    yield fault('W-ST11', restOfLine(text, layout.record.start), message);
  } else if (claims.length > 0 && !isCutOff(cgd)) {
    const message = `The document has ${countOf(claims.length, 'claim')}, but no "## ${RECORD_TITLE}" section.`;
    yield fault('E-ST10', keyLine(cgd, 'hitl-claims'), message);
  }
}

/** Whether an open fence or an early end marker, which has its own code, hides the rest of the body. */
export function isCutOff({ layout }: Cgd): boolean {
  return layout.endMarkers.length > 1 || (!layout.tail && layout.fences.at(-1)?.closed === false);
}
