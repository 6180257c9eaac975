import { createRequire } from 'node:module';
import { isSignOff } from '../../process/claim-notes.js';
import type { Queue, QueueDocument } from '../model.js';
import { COLUMNS, shownText, toCell } from './cells.js';
import { keyCell } from './key.js';

type Row = Record<string, string | number | undefined>;

const HELP = {
  claim:
    'Respond true (and name the source in notes), estimated, or false (and write the right sentence in correction)',
  signOff: 'Respond true (and say in notes what you checked) or false',
  silenced: 'Not asked. If the reason does not hold, have the ignore comment removed',
};

/** Without a byte order mark, which Excel needs and the caller adds. */
export function queueToCsv({ generated, documents, separator = ',' }: Queue): string {
  const { stringify } = createRequire(import.meta.url)('csv-stringify/sync') as typeof import('csv-stringify/sync');
  return stringify(
    documents.flatMap((document) => rowsOf(document, generated)),
    // LibreOffice splits at commas and semicolons alike, unless it is told otherwise.
    { header: true, columns: COLUMNS, delimiter: separator, record_delimiter: 'windows', quoted_match: /[,;]/ },
  );
}

function rowsOf({ file, fileHash: hash, claims, silenced }: QueueDocument, made: string): Row[] {
  const shared = { made, hash, file: ifFragile(file) };
  return [
    ...claims.map(({ id, text, why, source, response, notes, correction, line, round, location }) => ({
      ...cellsOf({ text, why, source, notes, correction, file, round, id }),
      response: String(response ?? ''),
      help: isSignOff({ location: location ?? '' }) ? HELP.signOff : HELP.claim,
      line,
      key: keyCell({ ...shared, id, location, text: ifFragile(text), source: ifFragile(source) }),
    })),
    ...silenced.map(({ line, rule, text, reason }) => ({
      ...cellsOf({ text, why: `The author silenced ${rule} here: ${reason}`, file }),
      help: HELP.silenced,
      line,
      key: keyCell({ ...shared, rule, reason }),
    })),
  ];
}

function cellsOf(texts: Record<string, string | undefined>): Row {
  return Object.fromEntries(Object.entries(texts).map(([column, text]) => [column, toCell(text)]));
}

/** A text that may not come back from its cell as it is. */
function ifFragile(text = ''): string | undefined {
  return /[^ -~]|^'/.test(text) || shownText(text) !== text ? text : undefined;
}
