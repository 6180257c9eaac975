import { z } from 'zod';
import { ClarityGateError } from '../../document/errors.js';
import { shellWord } from '../../document/escaping.js';
import { isPending } from '../../format/claims.js';
import { documentStatus } from '../../workflow/lifecycle/status.js';
import { findingsIn } from '../../workflow/outside/findings-list.js';
import { placeFindings } from '../../workflow/outside/place.js';
import { queueDocumentOf } from '../../workflow/queue/build.js';
import { reviewOf } from '../../workflow/queue/review.js';
import { prepareCgd, writePrepared } from '../../workspace/process-file.js';
import { cgdPathOf } from '../../workspace/process-plan.js';
import { readTextFile, type TextFile } from '../../workspace/read.js';
import { brief, NEXT_OFFSET, OFFSET, Page } from './paging.js';
import { documentsAt, entryAt, fileAt } from './root.js';
import { defineTool } from './tool.js';

const MOST_REASONS = 3;
const CGDS = z.string().default('.').describe('A CGD or folder');
const UNREADABLE = z.array(z.string()).optional();

const reviewAdvice = (path: string): string => `Ask a person to run: clarity-gate review ${shellWord(path)}`;

/** Visits each file. One that cannot be used is named in the result, and the rest go on. */
async function eachFile(
  paths: string[],
  visit: (file: TextFile) => void | Promise<void>,
): Promise<string[] | undefined> {
  const faults = new Page<string>();
  for (const path of paths) {
    try {
      await visit(readTextFile(path));
    } catch (error) {
      if (!(error instanceof ClarityGateError)) throw error;
      if (paths.length === 1) throw error.inFile(path);
      faults.add(brief(error.inFile(path).describe()));
    }
  }
  const rest = faults.total - faults.items.length;
  return faults.total === 0 ? undefined : [...faults.items, ...(rest > 0 ? [`And ${rest} more.`] : [])];
}

export const processTool = defineTool({
  name: 'process',
  description:
    'Writes x.cgd.md beside the draft x.md, or updates a CGD, with its claims marked and pending. Hand in what verify missed as findings.',
  writes: true,
  input: {
    path: z.string().describe('A file'),
    findings: z
      .array(
        z.strictObject({
          quote: z.string().describe('Exact words of the document'),
          point: z
            .int()
            .min(1)
            .max(9)
            .describe(
              '1 unproven verdict, 2 projection, 3 figure without conditions, 4 unsourced table, 5 conflict, 6 unshown cause, 7 plan told as done, 8 date, 9 unsourced fact',
            ),
          reason: z.string(),
          source: z.string().optional().describe('Only one that you opened, and that supports the claim'),
          line: z.int().min(1).optional().describe('If the quote stands more than once'),
        }),
      )
      .optional(),
  },
  output: {
    path: z.string(),
    clarityStatus: z.string(),
    hitlStatus: z.string(),
    pending: z.number(),
    notices: z.array(z.string()).optional(),
    next: z.string().optional(),
  },
  async run({ path: given, findings = [] }, project) {
    const path = fileAt(project, given);
    // The CGD's own name may be a link.
    entryAt(project, cgdPathOf(path));
    const context = await project.contextFor(path);
    const cgd = await prepareCgd({ path, output: undefined }, project, (source) =>
      Promise.resolve({ findings: placeFindings(source, context, findingsIn(findings).entries()) }),
    );
    await writePrepared(cgd);
    const { clarityStatus, hitlStatus, notices } = cgd;
    const pending = cgd.claims.filter(isPending).length;
    return {
      path: cgd.path,
      clarityStatus,
      hitlStatus,
      pending,
      notices: notices.length > 0 ? notices : undefined,
      next: pending > 0 ? reviewAdvice(cgd.path) : undefined,
    };
  },
});

const PENDING_CLAIM = z.object({
  path: z.string(),
  line: z.number().optional(),
  round: z.string().optional(),
  text: z.string(),
  why: z.string(),
});

export const queueTool = defineTool({
  name: 'queue',
  description: 'Lists the claims that wait for a person, riskiest first in each CGD. You cannot answer them.',
  input: { path: CGDS, offset: OFFSET },
  output: {
    pending: z.number(),
    claims: z.array(PENDING_CLAIM),
    nextOffset: NEXT_OFFSET,
    unreadable: UNREADABLE,
    next: z.string().optional(),
  },
  async run({ path, offset }, project) {
    const page = new Page<z.infer<typeof PENDING_CLAIM>>(offset);
    const unreadable = await eachFile(await documentsAt(project, path, 'cgd'), async (file) => {
      const { claims } = queueDocumentOf(file.path, reviewOf(file, await project.contextFor(file.path)));
      for (const { line, round, text, why = '' } of claims)
        page.add({ path: file.path, line, round, text: brief(text), why: brief(why) });
    });
    const { total: pending, items: claims, nextOffset } = page;
    return { pending, claims, nextOffset, unreadable, next: pending > 0 ? reviewAdvice(path) : undefined };
  },
});

const STATUS = z.object({
  path: z.string(),
  ingestable: z.boolean(),
  pending: z.number(),
  reasons: z.array(z.string()),
});

export const statusTool = defineTool({
  name: 'status',
  description: 'Says whether each CGD may be ingested, and if not, why.',
  input: { path: CGDS, offset: OFFSET },
  output: {
    total: z.number(),
    ingestable: z.number(),
    files: z.array(STATUS),
    nextOffset: NEXT_OFFSET,
    unreadable: UNREADABLE,
  },
  async run({ path, offset }, project) {
    const paths = await documentsAt(project, path, 'cgd');
    const page = new Page<z.infer<typeof STATUS>>(offset);
    let passing = 0;
    const unreadable = await eachFile(paths, (file) => {
      const { ingestable, pending, reasons } = documentStatus(file, project.today);
      if (ingestable) passing++;
      page.add({ path: file.path, ingestable, pending, reasons: reasons.slice(0, MOST_REASONS).map(brief) });
    });
    return { total: paths.length, ingestable: passing, files: page.items, nextOffset: page.nextOffset, unreadable };
  },
});
