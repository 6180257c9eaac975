import { markerText } from '../../document/markers.js';
import type { Cgd } from '../../format/model.js';
import { sliceOf } from '../../format/text.js';

const SETTLED = [markerText({ kind: 'confirmed-projection' }), markerText({ kind: 'estimated' })];
/** How many of a sentence's last letters and digits identify it. */
const ENDING = 40;
/** Room for the mark-up and link targets among them. */
const LOOK_BACK = 600;

function endingOf(text: string): string {
  return text
    .normalize('NFC')
    .replace(/\]\([^()]{0,500}\)|\[\^\w{1,40}\]|<\/?[a-z][^<>]{0,200}>|&#?\w{1,30};|[^\p{L}\p{N}]/gu, '')
    .slice(-ENDING);
}

/** Tells, for a claim's text, the marker that its sentence has in the body: a projection's, an estimate's, or none. */
export function settledMarkers({ text, layout }: Cgd): (claim: string) => string {
  const body = sliceOf(text, layout.body);
  const byEnding = new Map<string, string>();
  for (const marker of SETTLED) {
    for (let at = body.indexOf(marker); at >= 0; at = body.indexOf(marker, at + 1)) {
      const ending = endingOf(body.slice(Math.max(0, at - LOOK_BACK), at));
      for (let from = 0; from < ending.length; from += 1) byEnding.set(ending.slice(from), marker);
    }
  }
  return (claim) => byEnding.get(endingOf(claim)) ?? '';
}
