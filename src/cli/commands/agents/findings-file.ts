import { ClarityGateError } from '../../../document/errors.js';
import { parseJson } from '../../../evidence/sources/json.js';
import { faultOf, findingsIn, type ListedFinding } from '../../../workflow/outside/findings-list.js';
import { placeFindings } from '../../../workflow/outside/place.js';
import type { PlacedFinding } from '../../../workflow/process/outside-findings.js';
import type { Context, Source } from '../../../workflow/settings.js';
import { realPath } from '../../../workspace/paths.js';
import { readDocument, STANDARD_INPUT } from '../../../workspace/read.js';

export type FindingsFor = (source: Source, context: Context) => PlacedFinding[];

/** Reads `--findings` for a run on these documents. Every finding must belong to one of them, so none is lost. */
export async function openFindings(file: string, documents: readonly string[]): Promise<FindingsFor> {
  if (file === STANDARD_INPUT && documents.includes(STANDARD_INPUT))
    throw new ClarityGateError('Standard input cannot hold both a document and its findings. Put one in a file.');
  try {
    const shares = sharedOut(findingsIn(parseJson((await readDocument(file)).text)), documents);
    return (source, context) => placeFindings(source, context, shares.get(realPath(source.path)) ?? []);
  } catch (error) {
    // Without its code, a file that cannot be read is a fault of the run, and no finding on a document.
    if (error instanceof ClarityGateError) throw new ClarityGateError(error.message, { path: file, line: error.line });
    throw error;
  }
}

function sharedOut(findings: ListedFinding[], documents: readonly string[]): Map<string, Map<number, ListedFinding>> {
  const shares = new Map(documents.map((path) => [realPath(path), new Map<number, ListedFinding>()]));
  const faults: string[] = [];
  findings.forEach((finding, index) => {
    const path = finding.path ?? (documents.length === 1 ? documents[0] : undefined);
    const share = path === undefined ? undefined : shares.get(realPath(path));
    if (share) share.set(index, finding);
    else if (path === undefined)
      faults.push(`Finding ${index + 1} has no "path", and there are several documents. Add it.`);
    else
      faults.push(
        `Finding ${index + 1} is for ${path}, which this run does not process. Give its path from the current folder.`,
      );
  });
  if (faults.length > 0) throw faultOf(faults);
  return shares;
}
