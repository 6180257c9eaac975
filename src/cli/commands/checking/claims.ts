import { existsSync } from 'node:fs';
import { ClarityGateError } from '../../../document/errors.js';
import type { Coverage } from '../../../document/file-report.js';
import { claimsSummaryText, claimsText } from '../../../report/claims-text.js';
import type { ClaimsOfFile, ClaimsTaskOptions } from '../../../workspace/pipeline/claims-task.js';
import { evidenceOf, evidenceOptionsOf } from '../../../workspace/pipeline/further-checks.js';
import { runJob } from '../../../workspace/pipeline/index.js';
import { openProject } from '../../../workspace/project.js';
import { EXIT, hint } from '../../output.js';
import { inputsOf, ownPart, stdinNameOf, type RunFlags } from './inputs.js';
import { ReportStream } from './report-stream.js';

export interface ClaimsFlags extends RunFlags, ClaimsTaskOptions {
  format: 'text' | 'json';
}

interface Layout {
  opening: string;
  file(list: ClaimsOfFile, index: number): string;
  end(total: Coverage): string;
}

const JSON_LAYOUT: Layout = {
  opening: '{"schemaVersion":1,"files":[',
  file: (list, index) => `${index === 0 ? '' : ','}\n${JSON.stringify(list)}`,
  end: (total) => `\n],"summary":${JSON.stringify(total)}}\n`,
};

/** One unverified entry for each different claim. */
function templateLayout(): Layout {
  const seen = new Set<string>();
  const entry = (claim: string): string => {
    if (seen.has(claim)) return '';
    seen.add(claim);
    const fields = JSON.stringify({ claim, value: '', source: '', date: '', verified: false }, null, 2);
    return `${seen.size === 1 ? '' : ','}\n${fields.replace(/^/gm, '  ')}`;
  };
  return { opening: '[', file: ({ claims }) => claims.map(({ text }) => entry(text)).join(''), end: () => '\n]\n' };
}

function textLayout(look: ReportStream['look']): Layout {
  return {
    opening: '',
    file: (list) => (list.error ? '' : claimsText(list, look)),
    end: (total) => claimsSummaryText(total, look),
  };
}

export async function run(typed: string[], flags: ClaimsFlags): Promise<void> {
  const project = await openProject({ ...flags, onHint: hint });
  const inputs = inputsOf(typed, flags);
  const paths = ownPart(await project.find(inputs), inputs, flags, project);
  const { all, template, output } = flags;
  if (template && output !== undefined && existsSync(output)) {
    throw new ClarityGateError('This file exists, and may hold answers. Give the template another name.', {
      path: output,
    });
  }
  await evidenceOf(project, flags);
  const job = {
    task: 'claims',
    options: { all, template, ...evidenceOptionsOf(flags) },
    stdinName: stdinNameOf(flags),
  } as const;

  await ReportStream.use(flags.output, paths.length, async (stream) => {
    const layout = template ? templateLayout() : flags.format === 'json' ? JSON_LAYOUT : textLayout(stream.look);
    const total = { claims: 0, qualified: 0 };
    let index = 0;
    stream.add(layout.opening);
    for await (const list of runJob(job, paths, project, flags.jobs)) {
      total.claims += list.coverage.claims;
      total.qualified += list.coverage.qualified;
      if (list.error) {
        stream.hint(new ClarityGateError(list.error.message, { ...list.error, path: list.path }).describe());
        process.exitCode = EXIT.blocked;
      }
      await stream.addFile(layout.file(list, index++));
    }
    stream.add(layout.end(total));
  });
}
