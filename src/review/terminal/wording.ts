import colours from 'picocolors';
import { terminalText } from '../../document/escaping.js';
import type { Silenced } from '../../document/file-report.js';
import type { Passage } from '../../evidence/model.js';
import { evidenceHeading } from '../answering.js';
import type { ClaimView, Quotation, WordChange } from '../api.js';

const { bold, cyan, dim, green, red } = colours.createColors(process.stdout.isTTY === true && colours.isColorSupported);

const labelled = (label: string, text: string): string => `${dim(`${label}:`)} ${terminalText(text)}`;
const placeOf = ({ line, section }: Quotation): string =>
  terminalText(`line ${line}${section && `, under "${section}"`}`);
const passageLine = ({ path, line, text }: Passage): string => `  ${labelled(terminalText(`${path}:${line}`), text)}`;

export function claimLines(claim: ClaimView): string[] {
  const { at, evidence } = claim;
  return [
    bold(terminalText(claim.text)),
    ...(at ? [dim(placeOf(at))] : []),
    '',
    labelled('Why', claim.why),
    ...claim.related.map((other) => labelled(`${claim.isConflict ? 'Against' : 'See'} ${placeOf(other)}`, other.text)),
    labelled(
      claim.round === 'A' ? 'Source' : 'Where to check',
      (claim.round === 'A' && claim.knownSource) || claim.whereToCheck,
    ),
    ...(evidence
      ? [
          terminalText(`${evidenceHeading(evidence)}. ${evidence.reason ?? ''}`.trim()),
          ...evidence.passages.map(passageLine),
          ...(evidence.dissent?.length ? ['Other sources disagree.', ...evidence.dissent.map(passageLine)] : []),
        ]
      : []),
  ];
}

export function roundALines(claims: readonly ClaimView[]): string[] {
  return claims.flatMap(({ text, knownSource = '', evidence }, index) => [
    `${index + 1}. ${bold(terminalText(text))}`,
    `   ${labelled('Source', knownSource)}`,
    ...(evidence?.verdict === 'supported'
      ? evidence.passages.slice(0, 1).map((one) => `   ${labelled('It says', one.text)}`)
      : []),
  ]);
}

export function silencedLines(silenced: readonly Silenced[]): string[] {
  return silenced.flatMap(({ line, text, reason }) => [
    labelled(`line ${line}`, text),
    `  ${labelled('Reason', reason)}`,
  ]);
}

export function previewLines(changes: readonly WordChange[]): string[] {
  const side = (left: WordChange['change'], paint: (text: string) => string): string =>
    changes
      .filter(({ change }) => change !== left)
      .map(({ text, change }) => (change === 'kept' ? terminalText(text) : paint(terminalText(text))))
      .join('');
  return [`- ${side('added', red)}`, `+ ${side('removed', green)}`];
}

export function diffText(diff: string): string {
  const paints: Record<string, (text: string) => string> = { '+': green, '-': red, '@': cyan };
  return diff
    .trimEnd()
    .split('\n')
    .map((line) => (paints[line.charAt(0)] ?? String)(terminalText(line)))
    .join('\n');
}
