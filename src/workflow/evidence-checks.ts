import { toFinding } from '../document/finding.js';
import type { Document } from '../document/model.js';
import { checkCitations, type CitationFault, type CitedFiles } from '../evidence/citations/check.js';
import { EVIDENCE_CODES } from '../evidence/codes.js';
import { evidenceFindings } from '../evidence/findings.js';
import type { ClaimToJudge, Judgement } from '../evidence/model.js';
import { isCgd } from '../format/kind.js';
import { hiddenRanges, scanLayout } from '../format/layout.js';
import { isClaim, type FurtherCheck } from './check-prose.js';
import type { Source } from './settings.js';

const CODES = Object.values(EVIDENCE_CODES);
const isOfCitations = ({ code }: { code: string }): boolean => code.includes('EV0');

export function citationFaults(source: Source, document: Document, files: CitedFiles): CitationFault[] {
  return checkCitations(document, files, isCgd(source) ? hiddenRanges(scanLayout(source.text)) : []);
}

export function citationCheck(files: CitedFiles): FurtherCheck {
  return {
    codes: CODES.filter(isOfCitations),
    run: ({ source, document }) =>
      citationFaults(source, document, files).map((fault) => toFinding(fault, document.text, document.lines)),
  };
}

/** Holds every sentence against the evidence: a hedge or a citation does not make a wrong figure right. */
export function evidenceCheck(judge: (claim: ClaimToJudge) => Judgement, minSources: number): FurtherCheck {
  return {
    codes: CODES.filter((info) => !isOfCitations(info)),
    run(reading) {
      const { document, source, analysis } = reading;
      return analysis.statements.flatMap((statement) => {
        const { sentence } = statement;
        if (sentence.block.quoted) return [];
        const judgement = judge({ sentence, document, path: source.path });
        // Plain description needs no evidence, so thin or old evidence for it is no fault.
        const needsEvidence = isClaim(statement, reading) || /\d/.test(sentence.prose);
        const isDisputed = judgement.verdict === 'contradicted' || judgement.dissent !== undefined;
        return needsEvidence || isDisputed ? evidenceFindings(judgement, sentence, document, minSources) : [];
      });
    },
  };
}
