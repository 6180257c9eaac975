import { isAdvice } from '../../format/codes.js';
import type { Verdict } from '../../format/model.js';
import type { Context, Source } from '../settings.js';
import { verifyDocument } from '../verify.js';
import { documentStatus } from './status.js';

const FINDINGS_SHOWN = 10;

/** The gate's verdict, with warnings and the nine points also holding a document back. */
export function strictVerdict(source: Source, context: Context): Verdict {
  const { ingestable, reasons } = documentStatus(source, context.today);
  if (!ingestable) return { ingestable, reasons };
  const findings = verifyDocument(source, context, { strict: true }).findings.filter(({ code }) => !isAdvice(code));
  const shown = findings.slice(0, FINDINGS_SHOWN).map(({ line, code, message }) => `Line ${line}: ${code} ${message}`);
  const more = findings.length - shown.length;
  return { ingestable: findings.length === 0, reasons: more > 0 ? [...shown, `And ${more} more.`] : shown };
}
