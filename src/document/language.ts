import type { Block, Document } from './model.js';

/** Common words that few other languages share. */
const ENGLISH_WORDS = 'the and with that this are from you not our has have which its than when for to by be it';

/** Common words of other languages in the Latin script that are no English words. */
const FOREIGN_WORDS = new Set(
  Object.values({
    german:
      'der das und ist wird werden nicht ein eine einen einer für auf von zu im bis wir unser unsere sich den dem auch um sind bei über',
    french: 'le les des du une est sera dans pour qui que sur avec nous notre nos aux au sont et ce cette à',
    spanish: 'de la el los las del en una es para por con se más su sus y será nuestro nuestra nuestros',
    italian: 'il di che della delle dei nel nella sono è gli sarà entro nostro nostra alla',
    portuguese: 'da dos não uma em na são até vai nosso nossa ao',
    dutch: 'het een zal voor niet zijn wordt ons onze naar te ook',
    nordic: 'och att det som är på av og er til ikke vil kommer ja että ovat vuoteen',
    slavic: 'się nie jest że od oraz je jsou bude pro w z',
    other: 'yang dan untuk dengan akan dari ini bir ve için bu ile și în cu az és của và là',
  }).flatMap((words) => words.split(' ')),
);

const NAME_PARTS = new Set(['de', 'la', 'le', 'du', 'di', 'da', 'del', 'dos', 'los', 'las', 'el', 'von']);

const ENGLISH = new RegExp(`\\b(?:${ENGLISH_WORDS.replaceAll(' ', '|')})\\b`, 'gi');
const NOT_ASCII_LETTER = /[\u00c0-\u1fff\u3040-\ud7af]/;
const SAMPLE = 600;
/** From this share of foreign prose on, a reader must be told that it went unchecked. */
const NOTICE_SHARE = 0.25;

export interface ForeignProse {
  first: Block;
  /** Whether it is most of the document. */
  prevails: boolean;
}

export function languageOf(block: Block): 'english' | 'foreign' | 'unknown' {
  const sample = block.prose.slice(0, SAMPLE);
  const accented = NOT_ASCII_LETTER.test(sample);
  if (!accented && sample.search(ENGLISH) >= 0) return 'english';
  if (!accented && sample.length < 20) return 'unknown';

  const letters = sample.match(/\p{L}/gu)?.length ?? 0;
  const otherScripts = sample.match(/[^\P{L}\p{Script=Latin}]/gu)?.length ?? 0;
  if (otherScripts >= 4 && otherScripts > letters / 3) return 'foreign';
  const words = sample.split(/[\s,.;:!?()"]+/);
  const english = sample.match(ENGLISH)?.length ?? 0;
  // Before a capital, "de la" and the like are parts of a name.
  const isNamePart = (index: number): boolean =>
    NAME_PARTS.has(words[index] ?? '') && (/^\p{Lu}/u.test(words[index + 1] ?? '') || isNamePart(index + 1));
  const foreign = words.filter(
    (word, index) =>
      word.length > 1 && !isNamePart(index) && FOREIGN_WORDS.has(word.charAt(0).toLowerCase() + word.slice(1)),
  ).length;
  const accentedWords = words.filter((word) => /^\p{Ll}/u.test(word) && NOT_ASCII_LETTER.test(word)).length;
  if (foreign + accentedWords >= 2 + 2 * english && foreign + accentedWords > words.length / 10) return 'foreign';
  return english > 0 ? 'english' : 'unknown';
}

export function foreignProseOf({ blocks }: Document): ForeignProse | undefined {
  const length = { english: 0, foreign: 0, unknown: 0 };
  let first: Block | undefined;
  for (const block of blocks) {
    const language = languageOf(block);
    length[language] += block.prose.length;
    if (language === 'foreign') first ??= block;
  }
  // Fragments show no language, so they count for little either way.
  const share = length.foreign / (length.foreign + length.english + length.unknown / 2);
  return first && share >= NOTICE_SHARE ? { first, prevails: share > 0.5 } : undefined;
}
