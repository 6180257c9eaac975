import { tokenise } from '../modality/index.js';
import { PHRASES } from './phrases.js';
import { SUBJECT_NOUNS } from './subjects.js';
import { TOPIC_NOUNS } from './topics.js';
import { DOUBLING, IRREGULAR_PASTS, VERBS } from './verbs.js';

/** The name of a word list. */
export type Term = keyof typeof PHRASES | keyof typeof SUBJECT_NOUNS | keyof typeof VERBS;
export type Topic = keyof typeof TOPIC_NOUNS;

/** `s` is a noun's plural or a verb's third person. */
export type Form = 'plain' | 's' | 'past' | 'ing';

export interface Entry<Name> {
  name: Name;
  form: Form;
  words: readonly string[];
}

/** Phrases by their first word. */
export type Lexicon<Name> = ReadonlyMap<string, readonly Entry<Name>[]>;

type Inflect = (words: string[]) => [Form, string[]][];

const DOUBLES = new Set(DOUBLING.split(/\s+/));

function withS(word: string): string {
  if (/[^aeiou]y$/.test(word)) return `${word.slice(0, -1)}ies`;
  return /(?:[sxz]|[cs]h|[dg]o)$/.test(word) ? `${word}es` : `${word}s`;
}

const asWritten: Inflect = (words) => [['plain', words]];

const asNoun: Inflect = (words) => [
  ['plain', words],
  ['s', words.with(-1, withS(words.at(-1) ?? ''))],
];

const asVerb: Inflect = ([verb = '', ...rest]) => {
  const stem = DOUBLES.has(verb) ? verb + verb.slice(-1) : verb.replace(/e$/, '');
  const pasts = IRREGULAR_PASTS[verb]?.split(' ') ?? [`${stem.replace(/(?<=[^aeiou])y$/, 'i')}ed`];
  return [
    ['plain', [verb, ...rest]],
    ['s', [withS(verb), ...rest]],
    ['ing', [`${stem}ing`, ...rest]],
    ...pasts.map((past): [Form, string[]] => ['past', [past, ...rest]]),
  ];
};

function compile<Name extends string>(groups: [Partial<Record<Name, string>>, Inflect][]): Lexicon<Name> {
  const lexicon = new Map<string, Entry<Name>[]>();
  for (const [lists, inflect] of groups) {
    for (const [name, list] of Object.entries(lists) as [Name, string][]) {
      for (const phrase of list.split(/,\s+/)) {
        const plain = phrase.includes('.') ? tokenise(phrase).map(({ word }) => word) : phrase.split(' ');
        for (const [form, words] of inflect(plain)) {
          const first = words[0] ?? '';
          const entries = lexicon.get(first);
          if (entries) entries.push({ name, form, words });
          else lexicon.set(first, [{ name, form, words }]);
        }
      }
    }
  }
  return lexicon;
}

let terms: Lexicon<Term> | undefined;
let topics: Lexicon<Topic> | undefined;

export function termLexicon(): Lexicon<Term> {
  return (terms ??= compile<Term>([
    [PHRASES, asWritten],
    [SUBJECT_NOUNS, asNoun],
    [VERBS, asVerb],
  ]));
}

export function topicLexicon(): Lexicon<Topic> {
  return (topics ??= compile<Topic>([[TOPIC_NOUNS, asNoun]]));
}
