import { ClarityGateError } from '../../../document/errors.js';
import { countOf, shellWord } from '../../../document/escaping.js';
import { isPending } from '../../../format/claims.js';
import { reviewerName } from '../../../workflow/apply/index.js';
import { judgeClaims } from '../../../workflow/process/judge-claims.js';
import type { RankedDocument } from '../../../workflow/queue/build.js';
import { openEvidence, type EvidenceOptions } from '../../../workspace/evidence/index.js';
import { prepareCgd, writePrepared, type PreparedCgd } from '../../../workspace/process-file.js';
import { planProcessing } from '../../../workspace/process-plan.js';
import { openProject, type ProjectOptions } from '../../../workspace/project.js';
import { collectPending } from '../../../workspace/queue/collect.js';
import { earlierQueueAt } from '../../../workspace/queue/queue-file.js';
import { STANDARD_INPUT } from '../../../workspace/read.js';
import { reportFailure } from '../../failures.js';
import { hint, printLine, printText } from '../../output.js';
import { openOutsideReaders, type OutsideFlags } from '../agents/outside-readers.js';
import { storeQueue } from './queue.js';

export interface ProcessFlags extends ProjectOptions, EvidenceOptions, OutsideFlags {
  output?: string;
  hitlQueue?: string;
  dryRun?: boolean;
  signOff?: string;
  force?: boolean;
}

export async function run(paths: string[], flags: ProcessFlags): Promise<void> {
  const project = await openProject({ ...flags, onHint: hint });
  const jobs = planProcessing(await project.find(paths), flags.output);
  const signOff = flags.signOff === undefined ? undefined : reviewerName(flags.signOff);
  const queuePath = flags.dryRun ? undefined : flags.hitlQueue;
  if (queuePath !== undefined) {
    if (jobs.some(({ output }) => output === STANDARD_INPUT))
      throw new ClarityGateError('A queue names its CGDs by their files. Give --output a file.');
    earlierQueueAt(queuePath);
  }

  const outsideFindingsIn = await openOutsideReaders(project, flags, jobs);
  const evidence = await openEvidence(project, flags);
  const queued: RankedDocument[] = [];
  const waiting: string[] = [];
  for (const job of jobs) {
    try {
      const cgd = await prepareCgd(job, project, async (source) => ({
        force: flags.force,
        signOff,
        findings: await outsideFindingsIn(source),
        judgementOf:
          evidence && (await judgeClaims(source, await project.contextFor(job.path), (claim) => evidence.judge(claim))),
      }));
      for (const notice of cgd.notices) hint(`${job.path}: ${notice}`);
      await deliver(cgd, flags.dryRun ?? false);
      if (cgd.hitlStatus === 'PENDING' && cgd.path !== STANDARD_INPUT) waiting.push(cgd.path);
      if (queuePath !== undefined) queued.push((await collectPending(cgd, queuePath, project)).document);
    } catch (error) {
      reportFailure(error);
    }
  }

  if (queuePath !== undefined && queued.length > 0) await storeQueue(queuePath, queued, flags);
  else if (waiting.length > 0 && !flags.dryRun)
    hint(`Next: clarity-gate review ${(waiting.length > 3 ? ['.'] : waiting).map(shellWord).join(' ')}`);
}

async function deliver(cgd: PreparedCgd, dryRun: boolean): Promise<void> {
  if (dryRun) {
    const { unifiedDiff } = await import('../../../workflow/diff.js');
    // Against the draft, a new CGD shows just what was added to it.
    return printText(
      unifiedDiff(cgd.before === undefined ? cgd.from.path : cgd.path, cgd.before ?? cgd.from.text, cgd.text, cgd.path),
    );
  }
  if (cgd.path === STANDARD_INPUT) return printText(cgd.text);
  await writePrepared(cgd);
  const pending = cgd.claims.filter(isPending).length;
  const state = `${cgd.clarityStatus} | ${cgd.hitlStatus}${pending > 0 ? `, ${countOf(pending, 'claim')} to review` : ''}`;
  await printLine(`${cgd.path}: ${state}${cgd.text === cgd.before ? ' (unchanged)' : ''}`);
}
