import { toFinding, type CodeInfo, type Finding, type Related } from '../document/finding.js';
import type { Document, Sentence } from '../document/model.js';
import { EVIDENCE_CODES } from './codes.js';
import type { Judgement, Passage } from './model.js';

/** What `verify` reports of a judgement. A claim that no source speaks of is left to the nine points. */
export function evidenceFindings(
  judgement: Judgement,
  sentence: Sentence,
  document: Document,
  minSources: number,
): Finding[] {
  const { verdict, passages, dissent = [], sources, stale, date, reason, correction } = judgement;
  const [main] = passages;
  if (!main) return [];
  const finding = (info: CodeInfo, message: string, related: Related[], suggestion?: string): Finding => ({
    ...toFinding({ info, range: sentence.range, message, suggestion }, document.text, document.lines),
    related,
  });
  const isWrong = verdict === 'contradicted';
  const [backing, against] = isWrong ? [dissent, passages] : [passages, dissent];
  const related = [
    ...against.map((passage) => relate(passage, 'This contradicts it.')),
    ...backing.map((passage) => relate(passage, 'This bears it out.')),
  ];
  const findings: Finding[] = [];
  if (isWrong)
    findings.push(
      finding(
        EVIDENCE_CODES['E-EV10'],
        `${reason ?? ''} ${quote(main)}`.trim(),
        related,
        correction && `Write: ${correction}`,
      ),
    );
  if (backing[0] && against[0]) {
    const settled =
      verdict === 'supported' || isWrong ? `${main.path} ranks higher. Mend the other source.` : undefined;
    findings.push(
      finding(
        EVIDENCE_CODES['W-EV13'],
        `Sources disagree. ${quote(backing[0])}, but ${quote(against[0])}`,
        related,
        settled,
      ),
    );
  } else if (sources > 0 && sources < minSources)
    findings.push(finding(EVIDENCE_CODES['W-EV12'], reason ?? '', related));
  if (stale && sources > 0 && !isWrong) {
    findings.push(
      finding(EVIDENCE_CODES['W-EV11'], `The newest evidence for this is from ${date}, over 12 months ago.`, related),
    );
  }
  return findings;
}

function quote({ path, line, text }: Passage): string {
  return `${path}:${line} says "${text}"`;
}

function relate({ path, line, text }: Passage, message: string): Related {
  return { path, line, column: 1, endLine: line, endColumn: 1, text, message };
}
