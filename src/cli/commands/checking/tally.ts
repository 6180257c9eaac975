import { countOf } from '../../../document/escaping.js';
import type { FileReport } from '../../../document/file-report.js';
import type { Summary } from '../../../report/reporter.js';
import { isAdvice } from '../../../workspace/finding-kinds.js';

/** What makes a run fail. By default, errors do. */
export interface Thresholds {
  strict?: boolean;
  reportOnly?: boolean;
  maxWarnings?: number;
  /** From 0 to 1. */
  minCoverage?: number;
}

/** Rounded down, so that a share just under a limit does not read as the limit. */
const percent = (share: number): string => `${Math.floor(share * 1000 + 1e-9) / 10}%`;

/** Adds up a run, and gives its verdict. */
export class Tally {
  readonly #counts = {
    files: 0,
    flagged: 0,
    ingestable: 0,
    errors: 0,
    warnings: 0,
    silenced: 0,
    baselined: 0,
    claims: 0,
    qualified: 0,
  };
  #advice = 0;

  add({ findings, ingestable, silenced, coverage }: FileReport, baselined: number): void {
    const counts = this.#counts;
    counts.files++;
    counts.flagged += Number(findings.length > 0);
    counts.ingestable += Number(ingestable);
    counts.silenced += silenced.length;
    counts.baselined += baselined;
    counts.claims += coverage?.claims ?? 0;
    counts.qualified += coverage?.qualified ?? 0;
    for (const finding of findings) {
      counts[finding.severity === 'error' ? 'errors' : 'warnings']++;
      this.#advice += Number(isAdvice(finding));
    }
  }

  summary(thresholds: Thresholds): Summary {
    const failures = thresholds.reportOnly ? [] : this.#failures(thresholds);
    return { ...this.#counts, passed: failures.length === 0, failures };
  }

  #failures({ strict, maxWarnings = Infinity, minCoverage = 0 }: Thresholds): string[] {
    const { errors, claims, qualified } = this.#counts;
    const warnings = this.#counts.warnings - this.#advice;
    const failures = [];
    if (errors > 0) failures.push(`${countOf(errors, 'error')} must be mended.`);
    if (strict && warnings > 0)
      failures.push(`--strict allows no warnings, and found ${countOf(warnings, 'warning')}.`);
    else if (warnings > maxWarnings) {
      failures.push(`--max-warnings allows ${maxWarnings}, and found ${countOf(warnings, 'warning')}.`);
    }
    if (claims > 0 && qualified / claims < minCoverage) {
      failures.push(`Coverage is ${percent(qualified / claims)}, under the ${percent(minCoverage)} of --min-coverage.`);
    }
    return failures;
  }
}
