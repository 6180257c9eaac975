import { ClarityGateError } from '../document/errors.js';
import type { Finding } from '../document/finding.js';
import { foreignProseOf } from '../document/language.js';
import { ACROSS_CODES } from '../evidence/across/codes.js';
import { factsOf } from '../evidence/across/facts.js';
import type { Fact } from '../evidence/across/model.js';
import { isCgd } from '../format/kind.js';
import { readCgd } from '../format/read.js';
import type { FurtherCheck } from './check-prose.js';
import { Ignores } from './ignores.js';
import { levelOf } from './levels.js';
import { parseProse } from './prose.js';
import type { Context, Source } from './settings.js';

/** The values that a document states, for comparing with other documents. */
export function listFacts(source: Source, { parser, settings }: Context): Fact[] {
  const cgd = isCgd(source) ? readCgd(source.text) : undefined;
  const document = parseProse(source, cgd?.layout, parser);
  if (foreignProseOf(document)?.prevails) return [];
  const ignores = new Ignores(document);
  const allowed = settings.allow.map((phrase) => phrase.toLowerCase());
  const betweenPeers = ACROSS_CODES['E-EV22'];
  const isOff = levelOf(betweenPeers, settings) === 'off';
  return factsOf(document, { path: source.path, isSot: Boolean(cgd?.tier) })
    .filter(({ text }) => !allowed.some((phrase) => text.toLowerCase().includes(phrase)))
    .map((fact) => {
      const offset = document.lines.offsetOf(fact.place.line, fact.place.column);
      return isOff || ignores.reasonFor(betweenPeers.rule, offset) !== undefined ? { ...fact, isExcused: true } : fact;
    });
}

/** Reports a document's conflicts with others, which were found before it was checked. */
export function acrossCheck(conflicts: readonly Finding[]): FurtherCheck {
  return {
    codes: Object.values(ACROSS_CODES),
    run({ document: { text, lines } }) {
      const isInPlace = (finding: Finding): boolean =>
        text.startsWith(finding.text, lines.offsetOf(finding.line, finding.column));
      if (conflicts.every(isInPlace)) return [...conflicts];
      throw new ClarityGateError('This file changed while it was compared with the others. Run the check again.', {
        code: 'E-RD01',
      });
    },
  };
}
