import { resolve } from 'node:path';
import type { VFile } from 'vfile';
import { isIsoDate } from '../document/calendar.js';
import { decodeText, withoutBom } from '../document/encoding.js';
import { ClarityGateError } from '../document/errors.js';
import { terminalText } from '../document/escaping.js';
import type { Finding } from '../document/finding.js';
import { assertSize } from '../document/limits.js';
import { findingLines } from '../report/wording.js';
import { verifyDocument } from '../workflow/verify.js';
import { openProject, type Project } from '../workspace/project.js';
import { displayPath, STANDARD_INPUT } from '../workspace/read.js';

export interface RemarkClarityGateOptions {
  /** The config file. By default, the nearest clarity-gate.config.yaml. */
  config?: string;
  /** Check only the CGD format, or only the nine points. */
  only?: 'format' | 'points';
  /** From 0 to 1. Findings at or above this confidence are errors. */
  minConfidence?: number;
  /** `YYYY-MM-DD`. By default, the UTC date. */
  today?: string;
}

const SOURCE = 'clarity-gate';

/** Options come from a config file of remark's, so their types are not to be trusted. */
const OPTIONS: Record<string, { wants: string; accepts(value: unknown): boolean }> = {
  config: { wants: 'a path', accepts: (value) => typeof value === 'string' },
  only: { wants: '"format" or "points"', accepts: (value) => value === 'format' || value === 'points' },
  minConfidence: {
    wants: 'a number from 0 to 1',
    accepts: (value) => typeof value === 'number' && value >= 0 && value <= 1,
  },
  today: { wants: 'a real date as YYYY-MM-DD', accepts: (value) => typeof value === 'string' && isIsoDate(value) },
};

function assertOptions(options: RemarkClarityGateOptions): void {
  for (const [name, value] of Object.entries(options)) {
    const option = Object.hasOwn(OPTIONS, name) ? OPTIONS[name] : undefined;
    if (!option) throw new ClarityGateError(`There is no option "${name}". Use ${Object.keys(OPTIONS).join(', ')}.`);
    if (value !== undefined && !option.accepts(value)) {
      throw new ClarityGateError(`The option "${name}" must be ${option.wants}.`);
    }
  }
}

function textOf({ value }: VFile): string {
  // A tree that is run with no file has no text, and an empty report would look like a pass.
  if (value === undefined)
    throw new ClarityGateError('There is no text to check. Use process(), or give run() the file.');
  assertSize(Buffer.byteLength(value));
  return typeof value === 'string' ? withoutBom(value) : decodeText(value).text;
}

function addMessage(file: VFile, path: string, finding: Finding): void {
  const { code, rule, severity, line, column, endLine, endColumn, text } = finding;
  const message = file.message(`${code} ${findingLines(path, finding).join(' ')}`, {
    place: { start: { line, column }, end: { line: endLine, column: endColumn } },
    ruleId: rule,
    source: SOURCE,
  });
  message.fatal = severity === 'error';
  message.actual = text;
}

async function check(file: VFile, project: Project, { only }: RemarkClarityGateOptions): Promise<void> {
  const path = file.path ? displayPath(resolve(file.cwd, file.path)) : STANDARD_INPUT;
  if (file.path && !project.includes(path)) return;
  const { findings } = verifyDocument({ path, text: textOf(file) }, await project.contextFor(path), { only });
  for (const finding of findings) addMessage(file, path, finding);
}

/**
 * Reports findings as vfile messages; errors are fatal. It reads the file's own text and not the tree, so it finds
 * what the command line finds, whichever other plugins run.
 */
export default function remarkClarityGate(
  options?: RemarkClarityGateOptions | null,
): (tree: unknown, file: VFile) => Promise<undefined> {
  const chosen = options ?? {};
  let project: Promise<Project> | undefined;
  return async (_tree, file) => {
    try {
      assertOptions(chosen);
      await check(file, await (project ??= openProject(chosen)), chosen);
    } catch (error) {
      if (!(error instanceof ClarityGateError)) throw error;
      file.message(terminalText(error.describe()), { source: SOURCE }).fatal = true;
    }
  };
}
