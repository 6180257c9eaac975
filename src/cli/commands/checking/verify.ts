import { ClarityGateError } from '../../../document/errors.js';
import { countOf } from '../../../document/escaping.js';
import { loadReporter, type ReportFormat } from '../../../report/formats.js';
import type { ReportedFile } from '../../../report/reporter.js';
import type { Baseline } from '../../../workspace/baseline.js';
import type { Changes } from '../../../workspace/changes/index.js';
import type { ModelOptions } from '../../../workspace/models/endpoint.js';
import { packageVersion } from '../../../workspace/package-files.js';
import {
  asksForEvidence,
  evidenceOf,
  evidenceOptionsOf,
  useModel,
} from '../../../workspace/pipeline/further-checks.js';
import { runJob } from '../../../workspace/pipeline/index.js';
import type { VerifyTaskOptions } from '../../../workspace/pipeline/verify-task.js';
import { openProject, type Project } from '../../../workspace/project.js';
import { STANDARD_INPUT } from '../../../workspace/read.js';
import { EXIT, hint } from '../../output.js';
import { chosenModel } from '../agents/chosen-model.js';
import { inputsOf, stdinNameOf } from './inputs.js';
import { ReportStream } from './report-stream.js';
import { scopeOf, type ScopeFlags } from './scope.js';
import { Tally, type Thresholds } from './tally.js';

export interface VerifyFlags extends ScopeFlags, Omit<VerifyTaskOptions, 'conflicts'>, ModelOptions, Thresholds {
  format: ReportFormat;
  across?: boolean;
  fix?: boolean;
  baseline?: string;
  writeBaseline?: string;
}

export async function run(typed: string[], flags: VerifyFlags): Promise<void> {
  const inputs = inputsOf(typed, flags);
  refuseClashes(inputs, flags);
  const project = await openProject({ ...flags, onHint: hint });
  const baseline = await openBaseline(flags, project);
  const scope = await scopeOf(inputs, flags, project);
  await evidenceOf(project, flags);
  const model = await chosenModel(project, flags);
  if (model) useModel(project, model);
  const couldFix = !flags.fix || (await (await import('./fix.js')).fixFiles(scope.paths, project));
  const across = flags.across ? await (await import('./across.js')).compareAcross(scope, flags, project) : undefined;
  const paths = across?.paths ?? scope.paths;

  const { only, strict, writeBaseline } = flags;
  const job = {
    task: 'verify',
    options: { only, strict, model: flags.model, ...evidenceOptionsOf(flags), ...(across && { conflicts: [] }) },
    optionsByPath: across?.optionsByPath,
    stdinName: stdinNameOf(flags),
  } as const;
  const summary = await ReportStream.use(flags.output, paths.length, async (stream) => {
    const reporter = await loadReporter(flags.format, {
      ...stream.look,
      version: packageVersion(),
      today: project.today,
    });
    const tally = new Tally();
    for await (const checked of runJob(job, paths, project, model ? 1 : flags.jobs)) {
      if (writeBaseline !== undefined) baseline?.record(checked);
      const { report, baselined } = whatIsNew(checked, baseline, scope.changes);
      tally.add(report, baselined);
      await stream.addFile(await reporter.file(report));
    }
    if (baseline && writeBaseline !== undefined) {
      stream.hint(`Wrote ${writeBaseline}, which holds ${countOf(await baseline.write(), 'finding')}.`);
    }
    const summary = tally.summary(flags);
    stream.add(reporter.end(summary));
    return summary;
  });

  if (baseline?.mended) {
    hint(`The baseline holds ${countOf(baseline.mended, 'finding')} that can go; --write-baseline refreshes it.`);
  }
  // A report that went to a file or a program must not leave a failed job's log empty.
  if (!summary.passed && (flags.output !== undefined || flags.format !== 'text')) hint(summary.failures.join(' '));
  process.exitCode = !couldFix ? EXIT.failed : summary.passed ? EXIT.passed : EXIT.blocked;
}

function refuseClashes(inputs: string[], flags: VerifyFlags): void {
  const { only, across, fix, changed, minCoverage, writeBaseline } = flags;
  const refuse = (given: Record<string, unknown>, reason: string): void => {
    const flag = Object.keys(given).find((name) => given[name] !== undefined);
    if (flag) throw new ClarityGateError(`${flag} ${reason}`);
  };
  if (only === 'format') {
    refuse(
      { '--across': across, '--min-coverage': minCoverage, '--write-baseline': writeBaseline, '--model': flags.model },
      'needs the nine points, which --only format leaves out. Drop one of the two.',
    );
  }
  if (only === 'format' && asksForEvidence(flags)) {
    throw new ClarityGateError(
      'Evidence is held against the prose, which --only format leaves out. Drop one of the two.',
    );
  }
  if (inputs.includes(STANDARD_INPUT)) {
    refuse(
      { '--across': across, '--fix': fix, '--changed': changed, '--write-baseline': writeBaseline },
      'works on files, not on standard input. Give the path of the file.',
    );
  }
}

async function openBaseline({ baseline, writeBaseline }: VerifyFlags, project: Project): Promise<Baseline | undefined> {
  const path = writeBaseline ?? baseline;
  if (path === undefined) return undefined;
  const { Baseline } = await import('../../../workspace/baseline.js');
  return writeBaseline === undefined ? Baseline.read(path, project) : Baseline.forWriting(path, project);
}

/** Drops the findings that the baseline knows or that no change touches. The gate's verdict stays as it is. */
function whatIsNew(
  checked: ReportedFile,
  baseline?: Baseline,
  changes?: Changes,
): { report: ReportedFile; baselined: number } {
  const isTouched = changes?.filterFor(checked) ?? (() => true);
  // Of two equal passages the baseline takes the first, which must be the old one.
  const untouched = checked.findings.filter((finding) => !isTouched(finding));
  const touched = checked.findings.filter(isTouched);
  const fresh = baseline?.newFindings({ ...checked, findings: untouched.concat(touched) }).filter(isTouched) ?? touched;
  return { report: { ...checked, findings: fresh }, baselined: touched.length - fresh.length };
}
