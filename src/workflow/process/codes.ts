import type { CodeInfo } from '../../document/finding.js';

export const PROCESS_CODES = {
  'E-PR01': {
    code: 'E-PR01',
    rule: 'cgd-has-own-edits',
    summary: '`process` would overwrite a CGD that holds edits which its draft lacks.',
    why: "A reviewer's corrections and an author's edits would be lost.",
    mend: 'Copy the edits into the draft, process the CGD itself, or overwrite them with --force.',
  },
  'E-QU04': {
    code: 'E-QU04',
    rule: 'answer-not-applicable',
    summary:
      'An answer in a queue does not fit its claim, such as a correction to a table or a yes to a refuted claim.',
    why: "A guess at what the reviewer meant would be recorded under the reviewer's name.",
    mend: 'Change the answer as the message says, and apply the queue again.',
  },
} as const satisfies Record<string, CodeInfo>;
