import { z } from 'zod';
import { UTF8, withoutBom } from '../../document/encoding.js';
import { ClarityGateError } from '../../document/errors.js';
import { assertSize } from '../../document/limits.js';
import { codeList, rulePage } from '../../report/rule-page.js';
import { lookUp } from '../../workflow/catalogue.js';
import { cite } from '../../workspace/evidence/citations.js';
import { loadDocument, type LoadedDocument } from '../../workspace/load.js';
import { claimsTask } from '../../workspace/pipeline/claims-task.js';
import { runJob } from '../../workspace/pipeline/index.js';
import { verifyTask } from '../../workspace/pipeline/verify-task.js';
import { brief, NEXT_OFFSET, OFFSET, Page } from './paging.js';
import { documentsAt, fileAt } from './root.js';
import { defineTool } from './tool.js';

const NAME_OF_TEXT = 'text.md';
const TEXT = z.string().optional().describe('Markdown, in place of path');

/** The text as a document, or else the path. */
function subjectOf({ text, path }: { text?: string; path?: string }): LoadedDocument | string {
  if (path !== undefined && text === undefined) return path;
  if (path !== undefined || text === undefined) throw new ClarityGateError('Give either text or path.');
  assertSize(Buffer.byteLength(text));
  return { path: NAME_OF_TEXT, text: withoutBom(text), encoding: UTF8 };
}

const FINDING = z.object({
  path: z.string().optional(),
  line: z.number(),
  code: z.string(),
  text: z.string(),
  message: z.string(),
  suggestion: z.string(),
});

export const verifyTool = defineTool({
  name: 'verify',
  description:
    'Finds claims that lack a hedge, source or date, conflicting numbers, and format faults. E- codes are errors, W- warnings. A pass is not an approval.',
  input: { path: z.string().optional().describe('A file or folder'), text: TEXT, offset: OFFSET },
  output: {
    passed: z.boolean(),
    files: z.number(),
    errors: z.number(),
    warnings: z.number(),
    findings: z.array(FINDING),
    nextOffset: NEXT_OFFSET,
  },
  async run(input, project) {
    const subject = subjectOf(input);
    const paths = typeof subject === 'string' ? await documentsAt(project, subject) : [subject.path];
    const reports =
      typeof subject === 'string'
        ? runJob({ task: 'verify', options: {} }, paths, project, 1)
        : [await verifyTask.run(subject, project, {})];
    const page = new Page<z.infer<typeof FINDING>>(input.offset);
    let errors = 0;
    for await (const report of reports) {
      const path = report.path === (input.path ?? NAME_OF_TEXT) ? undefined : report.path;
      for (const { line, code, severity, text, message, suggestion } of report.findings) {
        if (severity === 'error') errors++;
        page.add({ path, line, code, text: brief(text), message: brief(message), suggestion: brief(suggestion) });
      }
    }
    const { items: findings, total, nextOffset } = page;
    return { passed: errors === 0, files: paths.length, errors, warnings: total - errors, findings, nextOffset };
  },
});

const CLAIM = z.object({ line: z.number(), text: z.string(), kinds: z.array(z.string()), qualified: z.boolean() });

export const claimsTool = defineTool({
  name: 'claims',
  description: "Lists one document's claims, and whether each has a hedge, source or marker.",
  input: { path: z.string().optional().describe('A file'), text: TEXT, offset: OFFSET },
  output: { total: z.number(), qualified: z.number(), claims: z.array(CLAIM), nextOffset: NEXT_OFFSET },
  async run(input, project) {
    const subject = subjectOf(input);
    const document = typeof subject === 'string' ? await loadDocument(fileAt(project, subject)) : subject;
    const { claims, coverage } = await claimsTask.run(document, project, {});
    const page = new Page<z.infer<typeof CLAIM>>(input.offset);
    for (const { line, text, kinds, qualified } of claims) page.add({ line, text: brief(text), kinds, qualified });
    return { total: page.total, qualified: coverage.qualified, claims: page.items, nextOffset: page.nextOffset };
  },
});

export const citeTool = defineTool({
  name: 'cite',
  description: 'Gives a citation that pins lines of a file by their hash, to paste beside a claim.',
  input: { place: z.string().describe('path:3-9 or path:12') },
  output: { citation: z.string() },
  run: ({ place }, { root }) => Promise.resolve({ citation: cite(root, place) }),
});

export const explainTool = defineTool({
  name: 'explain',
  description: 'Says what a code or rule means and how to mend it. Without a name, lists them.',
  input: { name: z.string().optional().describe('Such as E-VP21') },
  output: { explanation: z.string() },
  run({ name }) {
    const entry = name === undefined ? undefined : lookUp(name);
    if (name !== undefined && !entry)
      throw new ClarityGateError(`No code or rule is named "${brief(name)}". Leave out the name to list them.`);
    return Promise.resolve({ explanation: entry ? rulePage(entry) : codeList() });
  },
});
