import type { Block, Document, Prose, Section, Sentence, Table } from '../../document/model.js';
import type { Surroundings } from '../context/surroundings.js';
import { wordingOf, wordSet, type Match, type Wording } from '../wording.js';
import { authorMarkerIn } from './markers.js';

const CITATION_STYLES = [
  /\[(?:\d{1,3}(?:[,–-] ?\d{1,3}){0,9}|[@^][^\]]{1,80})\]/u, // [4], [@lee]
  /\bet al\b|\bdoi: ?10\./u,
  /\(\p{Lu}[^()]{1,80}(?<! (?:in|with|from|since|by|to|of|for|until)),? (?:19|20)\d\d[a-z]?\)|\p{Lu}\p{L}{2,30} \((?:19|20)\d\d\)/u, // (Lee 2020), Lee (2020)
  /\[\p{Lu}\p{L}{2,30},? (?:pp?\. ?)?\d{1,4}\]|\((?:pp?\. ?|pages? )\d{1,4}[^()]{0,8}\)/u, // [Lee, 12], (p. 12)
  /[¹²³⁴⁵⁶⁷⁸⁹]\.?$/u,
];
const CITATION = new RegExp(CITATION_STYLES.map(({ source }) => source).join('|'), 'u');
/** "Market Pricing (2025):" dates a title, and cites no author. */
const DATED_TITLE = /(?:^|\p{Lu}\S* )\p{Lu}\S* \((?:19|20)\d\d\):?$/u;
/** A reading list does not say which figure is from where. */
const READING_LIST = /^\W*sources\W*$/i;
const DATE_IN_BRACKETS =
  /\((?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|[qh]\d|fy|in|by|since|from|until|early|mid|late|spring|summer|autumn|fall|winter|year)[^()]{0,24}\)/gi;
const PART_OF_DOCUMENT =
  /\b(?:table|figure|fig\.|chart|exhibit|appendix|annex|graph) (?:\d|[A-Z]\b)|\b(?:table|chart|graph|figure|results|benchmarks?) (?:above|below)\b/i;
const FILE = /[\w-]\.(?:md|pdf|csv|tsv|xlsx?|ipynb|docx?|pptx?)\b/;
const SOURCE_NOTE =
  /^\W*(?:(?:data )?sources?|references?|citations?|data|method(?:ology)?)(?: ?[:—–]| -)|^\W*(?:all )?(?:data|figures|numbers|results|prices|statistics|estimates) (?:(?:are|is|were|come|comes|taken) ){0,2}(?:from|based on|measured|collected)\b/i;
const POINTER =
  /^\W*(?:see|cf|details|full (?:results|report|data|details)|more (?:details|at|in)|read|from|per|via)\b/i;
const HOW_MEASURED =
  /\b(?:benchmarks?|tests?|results|figures|numbers|timings|measurements) (?:\w+ ){0,2}(?:run|ran|measured|taken|collected|performed) (?:on|with|using|over|from)\b/i;
/** "Payment methods" and "Revenue sources" say nothing of how results were got. */
const OTHER_METHODS =
  /\b(?!(?:data|research|survey|test|study|and|our|the)\b)\p{L}{2,30} (?:methods?|sources|references)\b/iu;
const TEST_RIG =
  /^\W{0,4}(?:(?:test|benchmark) (?:environment|setup|machine|conditions|hardware)|(?:tested|measured) on) ?:/i;
const ENDS_IN_BRACKETS = /\]\.?$/;
const LINKS = wordSet('link url footnote wikilink');
const NAMELESS = wordSet('a an the some many most several recent new industry various independent multiple one our');
const UNITS_OF_RATE = wordSet('second minute hour day week month year user');
const NEIGHBOUR_REACH = 2;
const MAX_CITED_SENTENCES = 5;
const CITATION_LENGTH = 50;
const MAX_METHOD_TITLE_WORDS = 4;

/** Finds the sources that a reader could follow, in a passage and around it. */
export class Sources {
  readonly #named = new Map<Sentence, boolean>();
  readonly #notedSections = new Map<Section, boolean>();
  readonly #sourcedBlocks = new Map<Block, boolean>();
  readonly #measuredSections = new Map<Section, boolean>();
  #methodScopes: Set<Section | undefined> | undefined;

  constructor(
    readonly document: Document,
    readonly surroundings: Surroundings,
    readonly teamPhrases: (prose: string) => boolean,
  ) {}

  /** In the sentence itself, or next to it and plainly covering it. */
  covers(sentence: Sentence, wording: Wording): boolean {
    const { block } = sentence;
    return (
      hasLink(sentence) ||
      this.#names(sentence, wording) ||
      (block.footnote !== undefined && block.spans.some(({ kind }) => LINKS.has(kind))) ||
      this.#neighbourCovers(sentence) ||
      endsWithCitation(block) ||
      this.surroundings.placeOf(block).leadIns.some((leadIn) => this.#introducesWithSource(leadIn)) ||
      this.#sectionHasNote(block.section)
    );
  }

  coversTable({ before, after, section, header }: Table): boolean {
    const near = [before, after, ...header.flatMap(({ blocks }) => blocks)];
    return near.some((block) => block && this.#holdsSource(block)) || this.#sectionHasNote(section);
  }

  /** The section itself, or one on method, says how the document's own results were got. */
  hasMethodFor(section: Section): boolean {
    let measured = this.#measuredSections.get(section);
    if (measured === undefined) {
      measured = section.blocks.some(
        ({ cell, item, prose }) => !cell && (TEST_RIG.test(prose) || (!item && HOW_MEASURED.test(prose))),
      );
      this.#measuredSections.set(section, measured);
    }
    return measured || this.#hasMethodSection(section);
  }

  /** A section on method speaks for everything under its parent heading, and no further. */
  #hasMethodSection(section: Section): boolean {
    this.#methodScopes ??= new Set(
      this.document.sections.filter((other) => this.#isMethod(other)).map(({ parent }) => parent),
    );
    if (this.#methodScopes.has(undefined)) return true;
    for (let above: Section | undefined = section; above; above = above.parent)
      if (this.#methodScopes.has(above)) return true;
    return false;
  }

  #isMethod({ heading, title }: Section): boolean {
    return (
      heading !== undefined &&
      title.split(' ').length <= MAX_METHOD_TITLE_WORDS &&
      !OTHER_METHODS.test(title) &&
      !READING_LIST.test(title) &&
      this.surroundings.topicsOf(heading).has('methodTopic')
    );
  }

  #holdsSource(block: Block): boolean {
    let sourced = this.#sourcedBlocks.get(block);
    if (sourced === undefined) {
      sourced = block.sentences.some(
        (sentence) =>
          hasLink(sentence) || this.#names(sentence) || wordingOf(sentence.prose).hasAny(['measured', 'premise']),
      );
      this.#sourcedBlocks.set(block, sourced);
    }
    return sourced;
  }

  #names(sentence: Sentence, wording?: Wording): boolean {
    let named = this.#named.get(sentence);
    if (named === undefined) {
      named = this.teamPhrases(sentence.prose) || namesSource(sentence, wording ?? wordingOf(sentence.prose));
      this.#named.set(sentence, named);
    }
    return named;
  }

  #introducesWithSource({ sentences }: Block): boolean {
    const last = sentences.at(-1);
    return last !== undefined && (hasLink(last) || this.#names(last));
  }

  /** An earlier sentence of the paragraph brings in a study, or the next one points to where the claim is from. */
  #neighbourCovers({ index, block }: Sentence): boolean {
    const { sentences } = this.document;
    const earlier = sentences
      .slice(Math.max(0, index - NEIGHBOUR_REACH), index)
      .filter((other) => other.block === block);
    if (earlier.some((other) => this.#names(other) || (hasLink(other) && wordingOf(other.prose).has('study'))))
      return true;
    const next = sentences[index + 1];
    if (
      !next ||
      next.block.section !== block.section ||
      (next.block !== block && next.block.item === block.item && block.cell)
    )
      return false;
    if (next.block !== block && next.block.item && next.block.item.list.parent !== block.item) return false;
    if (next.block === block && (PART_OF_DOCUMENT.test(next.prose) || SOURCE_NOTE.test(next.prose))) return true;
    return (POINTER.test(next.prose) || isBareLink(next)) && (hasLink(next) || this.#names(next));
  }

  #sectionHasNote(section: Section): boolean {
    let noted = this.#notedSections.get(section);
    if (noted === undefined) {
      const { heading, blocks } = section;
      noted =
        (heading !== undefined && heading.sentences.some((title) => this.#names(title))) ||
        blocks.some(({ prose, item, cell }) => !cell && !item?.list.parent && SOURCE_NOTE.test(prose));
      this.#notedSections.set(section, noted);
    }
    return noted;
  }
}

export function hasLink({ spans }: Pick<Prose, 'spans'>): boolean {
  return spans.some(({ kind, target }) => LINKS.has(kind) && !target?.startsWith('mailto:'));
}

/** A citation that closes a note or a short paragraph is for all of it. */
function endsWithCitation({ sentences }: Block): boolean {
  const last = sentences.at(-1);
  if (!last || sentences.length > MAX_CITED_SENTENCES) return false;
  const tail = last.prose.slice(-CITATION_LENGTH);
  return isBareLink(last) || (ENDS_IN_BRACKETS.test(tail) && CITATION.test(tail));
}

function isBareLink({ spans, text }: Sentence): boolean {
  return spans.some(({ kind, start, end }) => LINKS.has(kind) && end - start > text.length * 0.7);
}

function namesSource({ prose, text }: Sentence, wording: Wording): boolean {
  return (
    authorMarkerIn(text) === 'source' ||
    SOURCE_NOTE.test(prose) ||
    CITATION.test(withoutDates(prose)) ||
    PART_OF_DOCUMENT.test(prose) ||
    FILE.test(text) ||
    wording.hasAny(['researchHouse', 'experiment']) ||
    wording.all('attribution').some((match) => attributesToName(wording, match)) ||
    wording.all('study').some((match) => isNamedStudy(wording, match)) ||
    wording.all('attest').some((match) => isSaidByName(wording, match))
  );
}

function withoutDates(prose: string): string {
  const title = DATED_TITLE.exec(prose.slice(-CITATION_LENGTH))?.[0] ?? '';
  return prose.slice(0, prose.length - title.length).replace(DATE_IN_BRACKETS, '');
}

/** "According to Ofcom" names a source; "according to experts" does not. */
function attributesToName(wording: Wording, { from, to }: Match): boolean {
  let next = to;
  while (NAMELESS.has(wording.word(next))) next += 1;
  if (wording.word(from) === 'per') {
    const opensAside = from === 0 || /^[(,]$|^as$/.test(wording.word(from - 1));
    if (!opensAside || UNITS_OF_RATE.has(wording.word(next))) return false;
  }
  return (
    wording.isCapitalised(next) ||
    (/^(?:our|the)$/.test(wording.word(to)) && !wording.at('authority', next)) ||
    /^[\d`]/.test(wording.word(next))
  );
}

/** "The 2025 Stack Overflow survey", "our March pilot", "a study by Leeds", "interviews with 50 nurses". */
function isNamedStudy(wording: Wording, { from, to }: Match): boolean {
  const link = wording.word(to);
  const sized =
    /^(?:of|with|among|across|on)$/.test(link) &&
    /^\d/.test(wording.word(to + 1) + wording.word(to + 2).replace(/^\D.*/, ''));
  if (sized && !/^(?:data|test|testing|analytics|dashboard|index|review)/.test(wording.word(from))) return true;
  if (/^(?:by|from)$/.test(link) && wording.isCapitalised(to + (wording.word(to + 1) === 'the' ? 2 : 1))) return true;
  const named = from > 1 && (wording.isCapitalised(from - 1) || /^(?:19|20)\d\d$/.test(wording.word(from - 1)));
  const cited =
    link === ')' || wording.at('attest', to) !== undefined || (link === ',' && /^(?:in|from)$/.test(wording.word(0)));
  return (
    cited && (named || (from > 0 && /^(?:our|this)$/.test(wording.word(from - 1)) && !wording.at('authority', from)))
  );
}

/** "Ofcom reports that", "the WHO estimates". */
function isSaidByName(wording: Wording, { from, to, form }: Match): boolean {
  if (
    from === 0 ||
    (form !== 's' && form !== 'past') ||
    !wording.isCapitalised(from - 1) ||
    wording.isCapitalised(from)
  )
    return false;
  if (
    wording.hasAny(
      ['authority', 'study', 'established', 'we', 'determiner', 'group', 'metric', 'world'],
      from - 1,
      from,
    )
  )
    return false;
  return (
    /^(?:report|estimat|found|finds|forecast|predict|project|sa[iy]|put|conclud|state)/.test(wording.word(from)) &&
    !/^(?:to|by|at)$/.test(wording.word(to))
  );
}
