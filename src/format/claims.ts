import { isIsoDate } from '../document/calendar.js';
import type { Claim } from './model.js';

export function isPending(claim: Claim): boolean {
  return claim.confirmedBy === undefined;
}

export function isConfirmed({ confirmedBy, confirmedDate }: Claim): boolean {
  return confirmedBy !== undefined && confirmedDate !== undefined && isIsoDate(confirmedDate);
}

/** Opens the `source` of a claim that an outside reader raised. What follows is that reader's, and stays out of the body. */
export const SECOND_READING = 'Second reading';

/** A source as the body may show it. A reviewer who confirms with one key has not made a reader's words their own. */
export function sourceForBody(source: string): string {
  return source.startsWith(SECOND_READING) ? 'source from a second reader, in the frontmatter' : source;
}

/** A URL, a file name, a path, an address or a handle, a numbered place, a quoted title. */
const POINTER = /:\/\/|\w\.[a-z][a-z\d]{1,7}\b|\w\/[\w.-]{1,80}\/|(?:^|\s)\.{0,2}\/\w|@\w|[\d§]|["“`][^"”`]{2}/i;

/** Words that name nothing by themselves: kinds of source, filler, and ways to say "later". */
const EMPTY_WORDS = new Set(
  `a an the this that these those some any various several many multiple other our my their its it of in on at to for
  from by with and or per as is are be been was were not no none na n yet see check verify verified verification confirm
  confirmed confirmation validate find provide add cite look up ask need needs needed require requires required against
  based according please should must will later soon tbd tbc tba todo do pending unknown unclear unspecified unverified
  missing determined placeholder xxx somewhere someone somebody anyone industry market general common public internal
  external online recent latest current previous prior past available relevant official reliable trusted independent
  academic scientific published third party standard best typical own report reports research study studies data source
  sources survey surveys analysis analyses analyst analysts expert experts estimate estimates knowledge sense wisdom
  experience literature article articles paper papers news media press internet web website websites search google blog
  blogs statistics stats figures numbers benchmark benchmarks trend trends practice practices consensus opinion opinions
  evidence anecdotal information info reference references citation docs documents documentation assumption assumptions
  guess memory hearsay people say says show shows suggest suggests widely well known reported claim claims fact facts
  manual manually human review`.split(/\s+/),
);

/** Whether a source gives a reviewer nowhere to look: no URL, file, document, place in a document or person. */
export function isVagueSource(source: string): boolean {
  if (POINTER.test(source)) return false;
  return (source.toLowerCase().match(/\p{L}+/gu) ?? []).every((word) => EMPTY_WORDS.has(word));
}
