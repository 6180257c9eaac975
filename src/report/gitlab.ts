import { identitiesIn } from './identities.js';
import { JsonList } from './json-list.js';
import type { Reporter } from './reporter.js';
import { findingLines } from './wording.js';

const SEVERITIES = { error: 'major', warning: 'minor' } as const;

/** A GitLab Code Quality report. */
export function gitlabReporter(): Reporter {
  const issues = new JsonList('[');
  return {
    file({ path, findings }) {
      const identityOf = identitiesIn(path);
      const added = findings.map((finding) =>
        issues.add({
          description: `${finding.code}: ${findingLines(path, finding).join(' ')}`,
          check_name: finding.rule,
          fingerprint: identityOf(finding),
          severity: SEVERITIES[finding.severity],
          location: {
            path,
            lines: finding.where === undefined ? { begin: finding.line, end: finding.endLine } : { begin: 1 },
          },
        }),
      );
      return added.join('');
    },
    end: () => issues.end(),
  };
}
