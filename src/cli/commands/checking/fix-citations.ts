import { applyEdits } from '../../../document/edits.js';
import { countOf } from '../../../document/escaping.js';
import { parseDocument } from '../../../document/parse.js';
import { citationFaults } from '../../../workflow/evidence-checks.js';
import { citedFilesFor } from '../../../workspace/evidence/citations.js';
import type { Project } from '../../../workspace/project.js';
import type { TextFile } from '../../../workspace/read.js';
import { replaceIfUnchanged } from '../../../workspace/replace.js';
import { hint } from '../../output.js';

/** Points a draft's pinned citations at the lines that their text has moved to. */
export async function followCitations(draft: TextFile, project: Project): Promise<void> {
  const { path, text, encoding } = draft;
  const document = parseDocument(text, (await project.contextFor(path)).parser, { path });
  const edits = citationFaults(draft, document, await citedFilesFor(text, project.root)).flatMap(
    ({ fix }) => fix ?? [],
  );
  if (edits.length === 0) return;
  await replaceIfUnchanged(path, text, applyEdits(text, edits), encoding);
  hint(`Mended ${path}: followed ${countOf(edits.length, 'moved citation')}.`);
}
