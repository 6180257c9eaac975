import type { Fault } from '../../document/finding.js';
import { droppedLines, HASH_KEY } from '../hash.js';
import type { Cgd } from '../model.js';
import { stripEnd } from '../text.js';
import { pairOf, type YamlMap } from '../yaml/nodes.js';
import { fault, keyLine } from './fault.js';

/** Whether the hash covers all the frontmatter, and matches. */
export function* checkSeal(cgd: Cgd, root: YamlMap): Generator<Fault> {
  const escapes = [...unhashedLines(cgd, root)];
  yield* escapes;
  if (cgd.hashMethod === 'whole-file') {
    const message = 'The hash was made by the older whole-file method. The content is unchanged.';
    yield fault('W-HS01', keyLine(cgd, HASH_KEY), message, 'Run "clarity-gate verify --fix" to renew it.');
  } else if (cgd.storedHash !== undefined && !cgd.unchanged && !endIsInDoubt(cgd)) {
    const message = 'The hash does not match: the content changed after it was sealed, or the hash was never right.';
    yield fault('W-HS01', keyLine(cgd, HASH_KEY), message);
  }
}

/** Then there is no telling what the hash should cover, and an error already says so. */
function endIsInDoubt({ layout }: Cgd): boolean {
  return (layout.endMarkers[0]?.start ?? Infinity) < layout.body.start;
}

function* unhashedLines(cgd: Cgd, root: YamlMap): Generator<Fault> {
  const { text, layout } = cgd;
  const pair = pairOf(root, HASH_KEY);
  const own = keyLine(cgd, HASH_KEY);
  if (pair && own.end < pair.end) yield fault('E-FM10', own, `"${HASH_KEY}" spans several lines.`);
  let reportedUpTo = -1;
  for (const line of layout.frontmatter ? droppedLines(text, layout.frontmatter.content) : []) {
    if (pair && line.end > pair.start && line.start < pair.end) {
      // In a flow mapping, other keys can share the line.
      const shared = root.flow && root.pairs.some(({ start }) => start > pair.start && start < line.end);
      if (shared)
        yield fault('E-FM10', line, `Other keys share the line of "${HASH_KEY}", so the hash leaves them out.`);
    } else if (stripEnd(line.text) !== '') {
      if (line.start !== reportedUpTo) yield fault('E-FM10', line, 'The hash leaves this line out.');
      reportedUpTo = line.next;
    }
  }
}
