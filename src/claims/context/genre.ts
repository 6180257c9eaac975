import { metadataFields } from '../../document/metadata.js';
import type { Document } from '../../document/model.js';
import type { Range } from '../../document/range.js';
import { wordingOf, wordSet } from '../wording.js';

/** What kind of document this is. It shifts the odds of every reading, and decides none. */
export interface Genre {
  /** It documents software that exists, so "will" and "causes" describe behaviour. */
  manual: boolean;
  /** A manual that also introduces its product to newcomers. */
  readme: boolean;
  /** It is mostly about the workings of software, built or not. */
  technical: boolean;
  /** It is about markets, money or people. */
  worldly: boolean;
  /** It lays down procedure: a handbook, a syllabus, minutes. */
  procedural: boolean;
  /** Its title or opening says that it is about the future. */
  prophetic: boolean;
  /** It is a pitch to be spoken, so a line in quotation marks is the author's own. */
  scripted: boolean;
  /** Where it says that its subject is not built yet. */
  unbuilt: Range | undefined;
}

/** A long document shows its kind in this many sentences, spread evenly. */
const SAMPLE_SIZE = 80;
const FEW_SENTENCES = 3;
const SAMPLE_LENGTH = 300;
/** With so much code, a page is a manual unless it is full of money and percentages. */
const PLAINLY_CODE = 0.5;
const WORLDLY_SIGN = /[$€£₹%]/;
const HEADER_BLOCKS = 12;
const MANUAL_TITLES =
  /^(?:usage|install(?:ation|ing)?|api(?: reference)?|options|synopsis|configuration|getting started|quick ?start|parameters|commands|changelog|troubleshooting|contributing)$/i;
const PROCEDURAL_TITLES =
  /\b(?:handbook|policy|policies|syllabus|minutes|meeting|agenda|onboarding|welcome|procedure|runbook|tutorial|how to|how we|code of conduct|terms|agreement|bylaws|charter|instructions)\b/i;
const PROPHETIC_TITLES = /\b(?:predictions?|future|forecasts?|outlook|vision|trends|20[3-9]\d|will)\b/i;
const OWN_PREDICTIONS = /\b(?:my|our|some|these)(?: \w+)? predictions\b|\bpredictions for (?:20\d\d|the)\b/i;
const UNBUILT_TITLES = /\b(?:proposal|rfc|prd|product requirements|concept note|pitch)\b|[([]draft[)\]]|^draft\b/i;
const STATUS_KEYS = wordSet('status stage state');
const UNBUILT_STATUS =
  /^\W*(?:draft|propos(?:ed|al)|planned|planning|concept|idea(?:tion)?|wip|work in progress|in (?:design|review|development)|under (?:review|discussion|development)|design|rfc|pre-?(?:seed|launch|alpha)|not (?:yet )?(?:started|implemented|built))\b/i;

export function genreOf(document: Document): Genre {
  const { sections, text, frontmatter } = document;
  const fields = metadataFields(text, frontmatter);
  const title = `${sections[1]?.title ?? ''} ${fields.find(({ key }) => key === 'title')?.value ?? ''}`;
  const hasManualTitle = sections.some((section) => MANUAL_TITLES.test(section.title));
  const { code, software, world, reader, workplace } = subjectShares(document, hasManualTitle);
  const manual = code + software / 2 + (hasManualTitle ? 0.15 : 0) - world > 0.33;
  // An essay or an advertisement also says "you", but not of staff or software.
  const instructsReader = world < 0.2 && reader > 0.25 && workplace + software > 0.15;
  const isLong = document.sentences.length > FEW_SENTENCES;
  const status = fields.find(({ key, value }) => STATUS_KEYS.has(key) && UNBUILT_STATUS.test(value));
  return {
    manual,
    readme: manual && sections.some((section) => /\b(?:install|licen[cs]e|quick ?start)/i.test(section.title)),
    technical: manual || code + software - world > 0.25,
    worldly: !manual && world > 0.1 && isLong,
    procedural: PROCEDURAL_TITLES.test(title) || (isLong && (instructsReader || workplace - world > 0.15)),
    prophetic: !manual && (PROPHETIC_TITLES.test(title) || announcesPredictions(document)),
    scripted: sections.slice(1, 3).some((section) => /\b(?:pitch|script)\b/i.test(section.title)) && !manual,
    unbuilt: status?.range ?? unbuiltStatusIn(document),
  };
}

function announcesPredictions({ sentences }: Document): boolean {
  return sentences.slice(0, HEADER_BLOCKS).some(({ prose }) => OWN_PREDICTIONS.test(prose));
}

/** The shares of its sentences that hold code, and that speak of software, of business, to the reader and of staff. */
function subjectShares(
  { sentences, codeBlocks }: Document,
  hasManualTitle: boolean,
): Record<'code' | 'software' | 'world' | 'reader' | 'workplace', number> {
  const step = Math.ceil(sentences.length / SAMPLE_SIZE);
  const sample = sentences.filter((_, index) => index % step === 0).map(({ prose }) => prose.slice(0, SAMPLE_LENGTH));
  // The constant keeps a few sentences from settling the matter.
  const share = <T>(items: T[], holds: (item: T) => boolean): number => items.filter(holds).length / (items.length + 3);
  const code = share(sample, (prose) => prose.includes('`')) + (2 * codeBlocks.length) / (sentences.length + 3);
  const figures = share(sample, (prose) => WORLDLY_SIGN.test(prose));
  if (code + (hasManualTitle ? 0.15 : 0) - figures > PLAINLY_CODE)
    return { code, software: 0, world: figures, reader: 0, workplace: 0 };
  const wordings = sample.map(wordingOf);
  return {
    code,
    software: share(wordings, (wording) => wording.has('software')),
    world: share(
      wordings,
      (wording) => wording.hasAny(['metric', 'market', 'rival']) || WORLDLY_SIGN.test(wording.prose),
    ),
    reader: share(wordings, (wording) => wording.has('you')),
    workplace: share(wordings, (wording) => wording.hasAny(['staff', 'routine'])),
  };
}

function unbuiltStatusIn({ blocks, sections }: Document): Range | undefined {
  for (const block of blocks.slice(0, HEADER_BLOCKS)) {
    const isValue = STATUS_KEYS.has(
      (block.cell ? blocks[block.index - 1]?.text : block.section.title)?.toLowerCase() ?? '',
    );
    for (const { prose, range } of block.sentences.slice(0, HEADER_BLOCKS)) {
      const value = isValue ? prose : /\b(?:status|stage|state) ?[:|–—-] ?(.{1,40})/i.exec(prose)?.[1];
      if (value !== undefined && UNBUILT_STATUS.test(value)) return range;
      if (/^this (?:document |page )?is (?:a|an|our) (?:early |rough )?(?:draft|proposal)\b/i.test(prose)) return range;
    }
  }
  const heading = sections[1]?.heading;
  return heading && UNBUILT_TITLES.test(heading.prose) ? heading.range : undefined;
}
