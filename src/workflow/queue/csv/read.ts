import { ClarityGateError } from '../../../document/errors.js';
import { readAnswer } from '../answers.js';
import { instantOf } from '../build.js';
import { QUEUE_LIFE_MS, type Answer, type Queue, type QueueDocument } from '../model.js';
import { isLossyCopy, shownText } from './cells.js';
import { decodeSheet } from './decode.js';
import { KEY_START, readKey, type RowKey } from './key.js';
import { sheetRows, type SheetRow } from './rows.js';

type Key = RowKey & { isLossy: boolean };

/** A spreadsheet saves a truth value in its own language. */
const TRUTH_VALUES = {
  true: '=true() wahr vrai verdadero verdadeiro vero waar sant sand sann tosi prawda pravda igaz doğru истина',
  false: '=false() falsch faux falso onwaar falskt falsk usann epätosi fałsz nepravda hamis yanliş ложь',
};
const TRUTHS = new Map(
  Object.entries(TRUTH_VALUES).flatMap(([value, words]) => words.split(' ').map((word) => [word, value] as const)),
);

/** What a spreadsheet saves of a text that it took for a formula. */
const FORMULA_ERROR = /^(?:#[\p{Lu}¿¡/0]+[?!]|#N\/A|Err:\d{3})$/u;
/** A question mark where no writer puts one: in or before a word, or by itself. */
const LOST_CHARACTER = /\?[\p{L}\p{N}?]|(?:^|\s)\?/u;
const ADDRESS = /\S*[/=]\S*/g;

/** Reads a CSV queue, as it was written or as a spreadsheet has saved it. */
export function readQueueCsv(bytes: Buffer): Queue {
  const { rows, separator } = sheetRows(decodeSheet(bytes));
  const documents = new Map<string, QueueDocument>();
  let generated = '';
  for (const row of rows) {
    const key = keyOf(row);
    if (!key) continue;
    const file = exactly(row.cells.file, key.file, key);
    if (!file) throw new ClarityGateError('This row names no file. Restore its "file" cell.', row);
    const document = documents.get(file) ?? { file, fileHash: key.hash, silenced: [], claims: [] };
    if (document.fileHash !== key.hash)
      throw new ClarityGateError(`The rows for ${file} come from two different queues. Apply each by itself.`, row);
    documents.set(file, document);
    addRow(document, row, key);
    if (generated === '' || key.made < generated) generated = key.made;
  }
  const expires = generated && instantOf(Date.parse(generated) + QUEUE_LIFE_MS);
  return { generated, expires, documents: [...documents.values()], separator };
}

/** Undefined for a row that is not ours and answers nothing: a blank one, a title, a total. */
function keyOf({ cells, line }: SheetRow): Key | undefined {
  const key = readKey(cells.key ?? '', line);
  if (key) return key;
  const isOurs = cells.id?.startsWith('claim-') || Object.values(cells).some((cell = '') => KEY_START.test(cell));
  // A count under the column is no answer.
  if (!isOurs && !/\p{L}/u.test(`${cells.response}${cells.correction}`)) return undefined;
  throw new ClarityGateError(
    'The "key" cell of this row is missing or changed, so its answer belongs to no claim. Restore it. If you typed in a text editor, put quote marks around any text that holds the separator.',
    { line },
  );
}

function addRow(document: QueueDocument, row: SheetRow, key: Key): void {
  const { cells } = row;
  const { id, location, rule = '', reason = '' } = key;
  const text = exactly(cells.text, key.text, key) ?? '';
  const line = /^\d+$/.test(cells.line ?? '') ? Number(cells.line) : undefined;
  const answer = answerOf(row, key);
  if (id !== undefined) {
    const [source, round, why] = [exactly(cells.source, key.source, key), cells.round, cells.why];
    document.claims.push({ id, text, location, round: round || undefined, line, why, source, ...answer });
  } else if (answer.response === null || answer.response === true) {
    document.silenced.push({ line: line ?? 0, rule, text, reason });
  } else {
    throw new ClarityGateError(
      'This row is a finding that the author silenced, and takes no answer. Clear it, and have the ignore comment removed.',
      row,
    );
  }
}

/** The value that a cell was written from, unless someone has changed the cell. */
function exactly(cell: string | undefined, written: string | undefined, { isLossy }: Key): string | undefined {
  if (cell === undefined || written === undefined) return cell;
  const isSame = [cell, `'${cell}`].includes(shownText(written)) || (isLossy && isLossyCopy(cell, written));
  return isSame ? written : cell;
}

function answerOf({ cells, line }: SheetRow, { id = 'This row', text, isLossy }: Key): Answer {
  const { response = '', notes = '', correction = '' } = cells;
  for (const [column, typed] of Object.entries({ notes, correction })) {
    if (FORMULA_ERROR.test(typed)) {
      throw new ClarityGateError(
        `${id}: "${column}" says ${typed}, because the spreadsheet took it for a formula. Type it again, starting with a letter.`,
        { line },
      );
    }
    // A correction starts as a copy of the claim, so it has lost what the claim has: "≥" may now read "=".
    const copiesLoss = column === 'correction' && typed !== '' && text !== undefined && shownText(text) !== cells.text;
    if (isLossy && (copiesLoss || LOST_CHARACTER.test(typed.replace(ADDRESS, '')))) {
      throw new ClarityGateError(
        `${id}: "${column}" may have lost characters when the file was saved in a code page. Make the queue again under another name, answer this claim there, and save it as "CSV UTF-8". To apply the other answers first, clear this one.`,
        { line },
      );
    }
  }
  return readAnswer(id, { response: TRUTHS.get(response.toLowerCase()) ?? response, notes, correction }, line);
}
