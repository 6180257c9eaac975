import { countOf, shellWord } from '../../../document/escaping.js';
import { reviewScope } from '../../../review/scope.js';
import { Session } from '../../../review/session.js';
import { reviewerName } from '../../../workflow/apply/index.js';
import { openEvidence, type EvidenceOptions } from '../../../workspace/evidence/index.js';
import { openProject, type ProjectOptions } from '../../../workspace/project.js';
import { reportFailure } from '../../failures.js';
import { hint, printLine } from '../../output.js';
import { outcomeOf, reviewerOf } from '../reviewing/apply-hitl.js';

export interface ReviewFlags extends ProjectOptions, EvidenceOptions {
  reviewer?: string;
  queue?: string;
  port?: number;
  open: boolean;
  terminal?: boolean;
}

export async function run(paths: string[], flags: ReviewFlags): Promise<void> {
  const project = await openProject({ ...flags, onHint: hint });
  const scope = await reviewScope(paths, project, flags);
  const session = await Session.open(scope, {
    project,
    today: flags.today,
    reviewer: reviewerName(reviewerOf(flags)),
    evidence: await openEvidence(project, flags),
    onApplied: (applied) => printLine(outcomeOf(applied)),
  });
  session.problems.forEach(reportFailure);

  if (session.counts.pending === 0) {
    if (session.problems.length === 0) {
      await printLine(`Nothing is pending in ${countOf(scope.paths.length, 'document')}.`);
      hint(
        '`clarity-gate status` says which pass the gate. After an edit, `clarity-gate process` finds what to review.',
      );
    }
    return;
  }
  try {
    if (flags.terminal)
      await (await import('../../../review/terminal/index.js')).reviewAtPrompt(session, reportFailure);
    else await serve(session, flags);
  } finally {
    await session.close();
  }

  const { answered } = session.counts;
  if (answered > 0)
    hint(
      `${countOf(answered, 'answer')} saved in ${scope.queue}, not yet applied. Go on with: clarity-gate review ${shellWord(scope.queue)}`,
    );
}

async function serve(session: Session, { port = 0, open }: ReviewFlags): Promise<void> {
  const server = await (await import('../../../review/server.js')).startServer(session, port);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => server.stop());
  const { pending, answered } = session.counts;
  await printLine(server.url);
  hint(
    `${countOf(pending, 'claim')} to review${answered > 0 ? `, ${answered} already answered` : ''}. Each answer is saved at once in ${session.queuePath}. Ctrl+C stops.`,
  );
  if (open) await openBrowser(server.url);
  await server.stopped;
}

async function openBrowser(url: string): Promise<void> {
  const explain = (): void => hint('No browser opened. Open the address yourself, or use --terminal.');
  try {
    const opener = await (await import('open')).default(url);
    opener.once('error', explain).once('exit', (status) => status && explain());
  } catch {
    explain();
  }
}
