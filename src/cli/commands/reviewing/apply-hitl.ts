import { existsSync } from 'node:fs';
import { ClarityGateError } from '../../../document/errors.js';
import { countOf } from '../../../document/escaping.js';
import { gitUserName } from '../../../workspace/git-user.js';
import { openProject, type ProjectOptions } from '../../../workspace/project.js';
import { applyQueue, type AppliedFile } from '../../../workspace/queue/apply-queue.js';
import { displayPath } from '../../../workspace/read.js';
import { reportFailure } from '../../failures.js';
import { hint, printLine, printText } from '../../output.js';

export interface ApplyFlags extends ProjectOptions {
  reviewer?: string;
  responses?: string;
  dryRun?: boolean;
  force?: boolean;
}

export async function run(file: string, flags: ApplyFlags): Promise<void> {
  const { responses } = flags;
  const missing = [file, responses ?? file].find((path) => !existsSync(path));
  if (missing !== undefined) throw new ClarityGateError('There is no such file. Check the path.', { path: missing });
  if (responses === undefined && /\.md$/i.test(file)) {
    throw new ClarityGateError('This is a document, not a queue. Name the queue, or add --responses <queue>.', {
      path: file,
    });
  }
  const reviewer = reviewerOf(flags);
  const project = await openProject(flags);
  const options = { ...flags, reviewer, document: responses === undefined ? undefined : displayPath(file) };

  let documents = 0;
  try {
    for await (const applied of applyQueue(responses ?? file, project, options)) {
      documents += 1;
      for (const notice of applied.notices) hint(`${applied.path}: ${notice}`);
      if (flags.dryRun)
        await printText(
          (await import('../../../workflow/diff.js')).unifiedDiff(applied.path, applied.before, applied.text),
        );
      else await printLine(outcomeOf(applied));
    }
    if (documents === 0) hint('The queue lists no claims.');
  } catch (error) {
    reportFailure(error);
    if (documents > 0 && !flags.dryRun)
      hint(`Stopped after ${countOf(documents, 'document')}. Run the same command again to go on from here.`);
  }
}

export function reviewerOf({ reviewer }: { reviewer?: string }): string {
  const name = reviewer ?? gitUserName();
  if (name === undefined)
    throw new ClarityGateError(
      "Answers are recorded under a person's name. Give --reviewer NAME, or set git's user.name.",
    );
  return name;
}

export function outcomeOf({
  path,
  tally,
  pending,
  ingestable,
  reasons,
  clarityStatus,
  hitlStatus,
}: AppliedFile): string {
  const counts = Object.entries<number>({ ...tally }).flatMap(([what, count]) =>
    count > 0 ? [`${count} ${what}`] : [],
  );
  const verdict = ingestable
    ? 'passes the gate'
    : pending > 0
      ? `${countOf(pending, 'claim')} still pending`
      : `held: ${reasons.join(' ')}`;
  return `${path}: ${counts.join(', ') || 'no new answers'}; ${clarityStatus} | ${hitlStatus}, ${verdict}`;
}
