import { join } from 'node:path';
import { ClarityGateError } from '../../../document/errors.js';
import { countOf, terminalText } from '../../../document/escaping.js';
import { ANCHOR_FILE } from '../../../evidence/anchors/anchor-file.js';
import { citesAnchor } from '../../../evidence/anchors/citing.js';
import { addAnchor, checkAnchors, loadAnchors, type AnchorState } from '../../../workspace/evidence/anchors.js';
import type { NetworkOptions } from '../../../workspace/evidence/quoted-sources.js';
import { openProject, type Project, type ProjectOptions } from '../../../workspace/project.js';
import { displayPath, readDocument } from '../../../workspace/read.js';
import { EXIT, hint, print } from '../../output.js';

interface AnchorOptions extends ProjectOptions, NetworkOptions {
  check?: boolean;
  strict?: boolean;
  format?: 'text' | 'json';
}

type CitedAnchor = AnchorState & { citedBy: string[] };

export async function run(words: string[], options: AnchorOptions): Promise<void> {
  const project = await openProject(options);
  await (options.check ? check(project, words, options) : add(project, words, options));
}

async function add(project: Project, [source, quote, ...rest]: string[], options: AnchorOptions): Promise<void> {
  if (source === undefined || quote === undefined || rest.length > 0) {
    throw new ClarityGateError('Give a file or address and one quote in quote marks, or pass --check.');
  }
  const result = await addAnchor(project, source, quote, options);
  if ('nearest' in result) {
    hint(
      `The quote is not in ${source}. ${result.nearest ? `The nearest passage is:\n  ${result.nearest}` : 'Nothing there is like it.'}`,
    );
    process.exitCode = EXIT.blocked;
  } else if (options.format === 'json') await printJson([result.anchor]);
  else {
    await print(`[source: ${result.anchor.id}]\n`);
    hint(`Recorded in ${displayPath(join(project.root, ANCHOR_FILE))}. Put the citation above beside the claim.`);
  }
}

async function check(project: Project, paths: string[], options: AnchorOptions): Promise<void> {
  const anchors = loadAnchors(project.root);
  if (anchors.length === 0) {
    throw new ClarityGateError(
      'There are no anchors to check. Record one with: clarity-gate anchor <file|url> "<quote>"',
      {
        path: displayPath(join(project.root, ANCHOR_FILE)),
      },
    );
  }
  const states = await withCitingDocuments(await checkAnchors(project.root, anchors, options), project, paths);
  await (options.format === 'json' ? printJson(states) : print(describe(states)));
  const passing = options.strict ? ['unchanged'] : ['unchanged', 'changed', 'skipped'];
  if (states.some(({ status }) => !passing.includes(status))) process.exitCode = EXIT.blocked;
}

async function withCitingDocuments(states: AnchorState[], project: Project, paths: string[]): Promise<CitedAnchor[]> {
  const cited = states.map((state) => ({ ...state, citedBy: [] as string[] }));
  const ownPaths = states.map(({ source }) => displayPath(join(project.root, source)));
  const documents = paths.length > 0 ? await project.find(paths) : (await project.search([project.root])).paths;
  for (const path of documents) {
    try {
      const { text } = await readDocument(path);
      for (const [index, anchor] of cited.entries()) {
        if (ownPaths[index] !== path && citesAnchor(text, anchor)) anchor.citedBy.push(path);
      }
    } catch (error) {
      if (!(error instanceof ClarityGateError)) throw error;
      hint(error.describe());
    }
  }
  return cited;
}

function printJson(anchors: readonly object[]): Promise<void> {
  return print(`${JSON.stringify({ schemaVersion: 1, anchors }, null, 2)}\n`);
}

function describe(states: readonly CitedAnchor[]): string {
  const counts = new Map<string, number>();
  const lines = states.flatMap(({ id, source, quote, date, status, detail, citedBy }) => {
    counts.set(status, (counts.get(status) ?? 0) + 1);
    return [
      `${status === 'changed' ? 'changed around the quote' : status}: ${source} (${id}, ${date})`,
      `  "${quote}"`,
      ...(detail ? [`  ${detail}`] : []),
      ...(citedBy.length > 0 ? [`  Cited by ${citedBy.join(', ')}`] : []),
    ];
  });
  const summary = `${countOf(states.length, 'anchor')}: ${[...counts].map(([status, count]) => `${count} ${status}`).join(', ')}`;
  return `${[...lines, '', summary].map(terminalText).join('\n')}\n`;
}
