import { tool, type StructuredToolInterface } from '@langchain/core/tools';
import { z } from 'zod';
import { withoutBom } from '../../document/encoding.js';
import type { FileReport } from '../../document/file-report.js';
import { assertSize } from '../../document/limits.js';
import { verifyDocument } from '../../workflow/verify.js';
import { chosenProject, type ProjectChoice } from './project.js';

export type VerifyToolOptions = ProjectChoice;

/** An agent's context is small. */
const MAX_FINDINGS = 20;
const MAX_QUOTE = 200;
const NAME_OF_TEXT = 'text.md';

function compact({ kind, ingestable, findings }: FileReport): object {
  const errors = findings.filter(({ severity }) => severity === 'error');
  const warnings = findings.filter(({ severity }) => severity !== 'error');
  return {
    passed: errors.length === 0,
    ...(kind !== 'draft' && { ingestable }),
    errors: errors.length,
    warnings: warnings.length,
    findings: [...errors, ...warnings].slice(0, MAX_FINDINGS).map(({ line, code, text, message, suggestion }) => ({
      line,
      code,
      text: text.length > MAX_QUOTE ? `${[...text].slice(0, MAX_QUOTE).join('')}…` : text,
      message,
      suggestion,
    })),
    ...(findings.length > MAX_FINDINGS && { notShown: findings.length - MAX_FINDINGS }),
  };
}

/** A tool that checks the text that it is given, and answers in JSON. It opens no document and approves nothing. */
export function createVerifyTool(options: VerifyToolOptions = {}): StructuredToolInterface {
  return tool(
    async ({ text }) => {
      assertSize(Buffer.byteLength(text));
      const context = await (await chosenProject(options)).contextFor(NAME_OF_TEXT);
      return JSON.stringify(compact(verifyDocument({ path: NAME_OF_TEXT, text: withoutBom(text) }, context)));
    },
    {
      name: 'clarity_gate_verify',
      description:
        'Finds claims in Markdown that lack a hedge, source or date, and numbers that conflict. It judges form, not truth. Only a person can approve a document.',
      schema: z.object({ text: z.string().describe('The Markdown to check') }),
    },
  );
}
