import { ClarityGateError } from '../../document/errors.js';
import { documentHash, sha256 } from '../../format/hash.js';
import { verify } from '../../integrations/library/checking.js';
import { contextOf, sourceOf, withBomOf, type Options } from '../../integrations/library/options.js';
import { buildQueue, processDocument } from '../../integrations/library/reviewing.js';
import { applyAnswers } from '../../workflow/apply/index.js';
import { chunkDocument } from '../../workflow/chunks/index.js';
import { decide } from '../../workflow/decision/index.js';
import type { GateDecision } from '../../workflow/decision/model.js';
import { readAnswer } from '../../workflow/queue/answers.js';
import { documentFault } from '../faults.js';
import type { Operation, Outcome, Ruling, Task } from './task.js';

// All of these work on text alone. None opens a file or an address, whatever a path or a citation says.
const RUNNERS: { [O in Operation]: (task: Task<O>, options: Options) => Promise<Outcome> } = {
  async gate({ request }, options) {
    const decided = decide(sourceOf(request.text, options), await contextOf(options), request);
    return { json: JSON.stringify(decided), ruling: rulingOf('gate', request.text, decided) };
  },

  async verify({ request: { text, only, strict } }, options) {
    return { json: JSON.stringify(await verify(text, { ...options, only, strict })) };
  },

  async process({ request: { text, existing, force }, reviewer }, options) {
    const processed = await processDocument(text, { ...options, existing, force, signOff: reviewer });
    const { claims, fileHash } = await buildQueue(processed.text, options);
    return {
      json: JSON.stringify({ ...processed, documentHash: fileHash, claims }),
      ruling: reviewer === undefined ? undefined : await rulingOn('sign-off', processed.text, options),
    };
  },

  async apply({ request, reviewer = '' }, options) {
    const source = sourceOf(request.text, options);
    if (request.documentHash !== undefined && request.documentHash !== documentHash(source.text)) {
      throw new ClarityGateError('This is not the revision that "documentHash" names. Have this one reviewed.', {
        code: 'E-QU03',
      });
    }
    const answers = request.answers.map(({ id, response, ...typed }) => ({
      claim: id,
      ...readAnswer(id, { ...typed, response: String(response) }),
    }));
    const applied = applyAnswers(source, answers, await contextOf(options), { reviewer, force: request.force });
    const text = withBomOf(request.text, applied.text);
    return {
      json: JSON.stringify({ ...applied, text, documentHash: documentHash(applied.text) }),
      ruling: await rulingOn('apply', text, options),
    };
  },

  async chunks({ request: { text, maxChars } }, options) {
    const chunks = chunkDocument(sourceOf(text, options), await contextOf(options), maxChars);
    const ruling = await rulingOn('chunks', text, options);
    if (Array.isArray(chunks)) return { json: JSON.stringify({ chunks }), ruling };
    return { fault: { code: 'held', message: `The gate holds this document. ${chunks.reasons.join(' ')}` }, ruling };
  },
};

/** A fault in the document is an outcome. Only a fault of our own is thrown. */
export async function perform<O extends Operation>(task: Task<O>): Promise<Outcome> {
  const { operation, request, today, settings } = task;
  try {
    return await RUNNERS[operation](task, { path: request.path, today, settings });
  } catch (error) {
    if (error instanceof ClarityGateError) return { fault: documentFault(error) };
    throw error;
  }
}

async function rulingOn(operation: Ruling['operation'], text: string, options: Options): Promise<Ruling> {
  return rulingOf(operation, text, decide(sourceOf(text, options), await contextOf(options)));
}

function rulingOf(operation: Ruling['operation'], text: string, { decision, reasons, support }: GateDecision): Ruling {
  const codes = [...new Set(reasons.map(({ code }) => code))];
  return { operation, decision, reasons: codes, threshold: support?.threshold, textHash: sha256(text) };
}
