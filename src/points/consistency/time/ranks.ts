import { groupBy } from '../../../claims/quantities/group-by.js';
import type { Flag } from '../../rule.js';
import { outOfOrder, placeOf, startsBefore } from './order.js';
import type { Event } from './timelines.js';

const VERSION =
  /(?<![\w.$])(?:(?:v|version |release )(\d{1,4})(?:\.(\d{1,4}))?|(\d{1,3})\.(\d{1,4}))(?:\.(\d{1,4}))?(?:[- ]?(alpha|beta|rc)\.?(\d*))?(?![\w%]|\.\d)/i;
const STEP = /^\W*(?:\d+\.[\d.]* )?(phase|stage|milestone|sprint|step|wave|round|iteration|m(?=\d)) ?(\d{1,3})\b/i;
/** "2.4 Data snapshot" numbers a section. */
const OUTLINE_NUMBER = /^\d\d?\.\d\d?\.? (?!alpha|beta|rc|lts|release|stable|final)\p{L}{3}/iu;
const PRE_RELEASES = ['alpha', 'beta', 'rc'];

/** An entry with a number of its own: a version, a phase. */
interface Ranked extends Event {
  name: string;
  rank: number[];
  /** Only entries of one line are compared, since an old version may be patched after a new one is out. */
  line: string;
}

export function rank(event: Event): Ranked | [] {
  const text = event.text.replace(event.date.text, '');
  const step = STEP.exec(text);
  if (step)
    return {
      ...event,
      name: step[0].replace(/^\W+/, ''),
      rank: [Number(step[2])],
      line: `step ${step[1]?.toLowerCase()}`,
    };
  const version = VERSION.exec(text.slice(0, 50));
  const product = text.slice(0, version?.index).replace(/\W+/g, ' ').trim().toLowerCase();
  if (
    !version ||
    product.includes(' ') ||
    /^ ?(?:[kmb]\b|million|billion|x)/i.test(text.slice(version.index + version[0].length))
  )
    return [];
  if (OUTLINE_NUMBER.test(text) && event.sentence.block.kind === 'heading') return [];
  const [major, minor, patch] = [version[1] ?? version[3], version[2] ?? version[4], version[5]].map((part) =>
    Number(part ?? 0),
  );
  const stage = version[6] ? PRE_RELEASES.indexOf(version[6].toLowerCase()) : PRE_RELEASES.length;
  return {
    ...event,
    name: version[0],
    rank: [major ?? 0, minor ?? 0, patch ?? 0, stage, Number(version[7] ?? 0)],
    line: `version ${product}`,
  };
}

const byRank = (a: Ranked, b: Ranked): number =>
  a.rank.map((part, index) => part - (b.rank[index] ?? 0)).find(Boolean) ?? 0;

/** In a long history, a version is compared with the one that it branched from: 2.1.0 with 2.0.0, not with 2.0.9. */
function predecessors(ranked: readonly Ranked[]): [Ranked, Ranked][] {
  const latest = new Map<string, Ranked>();
  return ranked.flatMap((event, index): [Ranked, Ranked][] => {
    const [major, minor = 0, patch = 0] = event.rank;
    const previous = ranked[index - 1];
    const isSameRelease = previous?.rank.slice(0, 3).join() === event.rank.slice(0, 3).join();
    const earlier = patch > 0 ? latest.get(`${major}.${minor}`) : minor > 0 ? latest.get(`${major}`) : latest.get('');
    latest.set(`${major}.${minor}`, event);
    if (patch === 0) latest.set(`${major}`, event);
    if (patch === 0 && (minor === 0 || ranked.length <= 6)) latest.set('', event);
    const other = isSameRelease ? previous : (earlier ?? (patch === 0 && index === 1 ? previous : undefined));
    return other && byRank(other, event) < 0 ? [[other, event]] : [];
  });
}

export function checkRanked(ranked: readonly Ranked[]): Flag[] {
  return [...groupBy(ranked, ({ line }) => line).values()].flatMap((line) => {
    const pairs = predecessors(line.toSorted(byRank));
    const wrong = pairs.filter(([earlier, later]) => startsBefore(later, earlier));
    const isRepeated = new Set(line.map((event) => event.rank.join())).size < line.length;
    if (isRepeated || wrong.length > Math.max(1, pairs.length / 3)) return [];
    return wrong.map(([earlier, later]) =>
      outOfOrder(later.sentence, later.date, placeOf(earlier), 0.92, earlier.name),
    );
  });
}
