import { JsonList } from './json-list.js';
import type { Reporter } from './reporter.js';

/** Its shape is schemas/report.schema.json. */
export function jsonReporter(): Reporter {
  const files = new JsonList('{"schemaVersion":1,"files":[');
  return {
    file: (report) => files.add({ ...report, sourceLines: undefined, whys: undefined }),
    end: (summary) => files.end(`,"summary":${JSON.stringify(summary)}}`),
  };
}
