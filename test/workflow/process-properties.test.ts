import fc from 'fast-check';
import { expect, it } from 'vitest';
import { withoutMarkers } from '../../src/document/markers.js';
import { readCgd } from '../../src/format/read.js';
import { applyAnswers } from '../../src/workflow/apply/index.js';
import { processDocument } from '../../src/workflow/process/index.js';
import { queueDocumentOf } from '../../src/workflow/queue/build.js';
import { reviewOf } from '../../src/workflow/queue/review.js';
import { verifyDocument } from '../../src/workflow/verify.js';
import { context } from '../support/core.js';
import { drafts } from '../support/drafts.js';

const RUNS = { seed: 2026, numRuns: 250 };
const asCgd = (text: string) => ({ path: 'plan.cgd.md', text });
const process = (text: string, existing?: string) =>
  processDocument({ path: 'plan.md', text }, context, { existing }).text;

function bodyOf(cgd: string) {
  const { layout } = readCgd(cgd);
  return cgd.slice(layout.body.start, layout.record?.start);
}

/** The tree's shape, without text and without the emphasis that a marker is. */
function shape(node) {
  const isMarker = (child) => child.type === 'emphasis' && /^\(.*\)$/.test(child.children[0].value ?? '');
  return [
    node.type,
    node.type.endsWith('ode') ? node.value : node.url,
    node.children?.filter((child) => child.type !== 'text' && !isMarker(child)).map(shape),
  ];
}

it('always gives a valid CGD, in which only conflicts are left to report', () => {
  fc.assert(
    fc.property(drafts, (draft) => {
      const { findings, ingestable } = verifyDocument(asCgd(process(draft)), context);
      expect(findings.filter(({ point }) => point !== 5 && point !== 8)).toEqual([]);
      expect(ingestable).toBe(false);
    }),
    RUNS,
  );
});

it('is idempotent, in place and from the draft', () => {
  fc.assert(
    fc.property(drafts, (draft) => {
      const cgd = process(draft);
      expect(processDocument(asCgd(cgd), context).text).toBe(cgd);
      expect(process(draft, cgd)).toBe(cgd);
    }),
    RUNS,
  );
});

it("keeps the author's words and the Markdown structure", () => {
  fc.assert(
    fc.property(drafts, (draft) => {
      const body = bodyOf(process(draft));
      expect(withoutMarkers(body).trim()).toBe(withoutMarkers(draft).trim());
      expect(shape(context.parser.parse(body))).toEqual(shape(context.parser.parse(draft)));
    }),
    RUNS,
  );
});

it('passes the gate exactly when every claim is accepted, and then stays as it is', () => {
  const responses = fc.array(fc.constantFrom(true, true, true, 'estimated', 'corrected', 'corrected', false, null), {
    minLength: 1,
    maxLength: 3,
  });
  fc.assert(
    fc.property(drafts, responses, (draft, pattern) => {
      const source = asCgd(process(draft));
      const part = queueDocumentOf('plan.cgd.md', reviewOf(source, context));
      part.claims.forEach((claim, index) => {
        const wanted = pattern[index % pattern.length];
        if (claim.location === 'document/sign-off' || claim.text.startsWith('Table:')) claim.response = Boolean(wanted);
        else
          Object.assign(
            claim,
            wanted === 'corrected'
              ? { response: false, correction: claim.text.replace(/\d+|$/, '7') }
              : { response: wanted },
          );
      });
      const applied = applyAnswers(source, part, context, { reviewer: 'Reviewer' });
      expect(applied.ingestable).toBe(part.claims.every(({ response, correction }) => response || correction));
      expect(verifyDocument(asCgd(applied.text), context, { only: 'format' }).findings).toEqual([]);
      expect(applyAnswers(asCgd(applied.text), part, context, { reviewer: 'Reviewer' }).text).toBe(applied.text);
      if (!pattern.includes('corrected')) expect(process(draft, applied.text)).toBe(applied.text);
    }),
    RUNS,
  );
});
