import { datesIn } from '../../claims/dates/index.js';
import { applyEdits } from '../../document/edits.js';
import { areApart, liesIn, periodOf, type Period } from '../matching/periods.js';
import type { Connector, Testimony } from '../model.js';

/** What the connector asks of a repository. */
export interface Repository {
  /** The days of each tag, by its name: where it was made, and in UTC. */
  tags(): Promise<ReadonlyMap<string, readonly string[]>>;
  /** The files and folders that git tracks, from the project's root. */
  paths(): Promise<ReadonlySet<string>>;
}

const VERSION = String.raw`(v?\d+(?:\.\d+){1,3}(?:-[a-z]+[.\d]*\d)?|v\d+)`;
const RELEASED = '(?:released|tagged|shipped|published|cut)';
/** Whole sentences only, so that "Node 20.1 was released…" and any further assertion are left alone. */
const RELEASE_FORMS = [
  new RegExp(
    String.raw`^(?:(?:the )?(?:version|release|tag) )?${VERSION} (?:(?:release|tag) )?(?:(?:was )?${RELEASED}|came out) (?:on|in) @\.?$`,
    'i',
  ),
  new RegExp(String.raw`^we ${RELEASED} (?:(?:version|release) )?${VERSION} (?:on|in) @\.?$`, 'i'),
  new RegExp(String.raw`^(?:(?:version|release) )?\[?${VERSION}\]?(?: [-–—] @|:? \(@\)|: @)$`, 'i'),
];
const PATH = String.raw`((?:[\w.@-]+/)+[\w.@-]*[\w]/?|[\w.@-]+/|[\w.@-]*\.[A-Za-z]\w{0,9})`;
const HOME = '(?:the|this|our) (?:repository|repo|project|codebase)';
const FILE_FORMS = [
  new RegExp(
    String.raw`^(?:the )?(?:(?:file|folder|directory) )?(?<path>${PATH}) (?:(?:file|folder|directory) )?(?:exists|is present|is(?= in )|(?<no>does not exist|no longer exists|is not(?= in )))(?: in ${HOME})?\.?$`,
    'i',
  ),
  new RegExp(
    String.raw`^${HOME} (?:(?<no>has no|does not (?:have|contain|include))|has|contains|includes|ships) (?:(?:an?|the) )?(?:(?:file|folder|directory) )?(?<path>${PATH})(?: (?:file|folder|directory))?\.?$`,
    'i',
  ),
];

/** Checks the dates of tags and releases, and whether named files exist. */
export function gitConnector(repository: Repository): Connector {
  return {
    name: 'git',
    canCheck: (claim) => releaseIn(claim) !== undefined || fileIn(claim) !== undefined,
    async check(claim) {
      const release = releaseIn(claim);
      if (release) return checkRelease(claim, release, await repository.tags());
      const file = fileIn(claim);
      return file && checkFile(file, await repository.paths());
    },
  };
}

function releaseIn(claim: string): { version: string; period: Period } | undefined {
  const [date, ...others] = /\d/.test(claim) ? datesIn({ prose: claim }) : [];
  if (!date || others.length > 0) return undefined;
  const shape = applyEdits(claim, [{ ...date, text: '@' }]).replaceAll('`', '');
  const version = RELEASE_FORMS.map((form) => form.exec(shape)?.[1]).find(Boolean);
  return version === undefined ? undefined : { version, period: periodOf(date, claim) };
}

function fileIn(claim: string): { path: string; exists: boolean } | undefined {
  const { path, no } = FILE_FORMS.map((form) => form.exec(claim.replaceAll('`', ''))?.groups).find(Boolean) ?? {};
  // "The project includes Node.js" names a product.
  if (path === undefined || path.split('/').includes('..') || /^[A-Z]\w+\.js$/.test(path)) return undefined;
  return { path: path.replace(/^\.\/|\/$/g, ''), exists: no === undefined };
}

function checkRelease(
  claim: string,
  { version, period }: { version: string; period: Period },
  tags: ReadonlyMap<string, readonly string[]>,
): Testimony | undefined {
  const bare = version.replace(/^v/i, '');
  // A missing tag proves nothing: clones are often made without tags.
  const tag = [version, `v${bare}`, bare, `v${bare}.0`, `${bare}.0`].find((name) => tags.has(name));
  const days = tags.get(tag ?? '') ?? [];
  const [day] = days;
  if (day === undefined) return undefined;
  const made = days.map((iso): Period => ({
    ...period,
    year: Number(iso.slice(0, 4)),
    part: iso.slice(5),
    fiscal: false,
  }));
  const text = `The tag ${tag} is dated ${day}.`;
  if (made.some((given) => liesIn(period, given))) return testimony('supported', text);
  if (!made.every((given) => areApart(period, given))) return undefined;
  const correction = applyEdits(claim, [
    { ...period, text: period.part.length > 2 ? day : day.slice(0, period.part === '' ? 4 : 7) },
  ]);
  return { ...testimony('contradicted', text), reason: `git dates it to ${day}, not ${period.text}.`, correction };
}

function checkFile(
  { path, exists }: { path: string; exists: boolean },
  paths: ReadonlySet<string>,
): Testimony | undefined {
  const isTracked = paths.has(path);
  // A bare name may be that of a file in any folder.
  if (!isTracked && [...paths].some((other) => other.endsWith(`/${path}`))) return undefined;
  const text = `${path} is ${isTracked ? '' : 'not '}tracked.`;
  return isTracked === exists
    ? testimony('supported', text)
    : { ...testimony('contradicted', text), reason: 'git says the opposite.' };
}

function testimony(verdict: Testimony['verdict'], text: string): Testimony {
  return { verdict, origin: 'git', passages: [{ path: '.git', line: 1, text }] };
}
