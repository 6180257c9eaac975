import type { Reporter } from './reporter.js';

const OPENING = '{"schemaVersion":1,"files":[\n';

export function jsonReporter(): Reporter {
  let started = false;
  return {
    file(report) {
      const before = started ? ',\n' : OPENING;
      started = true;
      return before + JSON.stringify({ ...report, sourceLines: undefined });
    },
    end: (summary) => `${started ? '' : OPENING}\n],"summary":${JSON.stringify(summary)}}\n`,
  };
}
