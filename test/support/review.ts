import { parse, parseDocument } from 'yaml';
import { sandbox } from './cli.js';

export const DRAFT = `# Ferry plan

The ferry leaves from the north pier.

## Revenue

Revenue will reach $50M by 2031.

## Market

61% of commuters already own a season ticket.
`;

export const QUIET_DRAFT = '# Ferry guide\n\nThe ferry leaves from the north pier.\n';

export const frontmatterOf = (cgd: string) => parse(cgd.split(/^---\s*$/m)[1]);
export const bodyOf = (cgd: string) => cgd.slice(cgd.indexOf('\n---') + 4, cgd.indexOf('## HITL Verification Record'));

type Typed = { response: unknown; notes?: string; correction?: string };

/** Fills in a queue, as a program would. `answer` gets each claim's text. */
export function answered(queue: string, answer: (text: string) => Typed | undefined) {
  const document = parseDocument(queue);
  document.toJS().documents.forEach((file, index) =>
    file.claims.forEach((claim, position) => {
      for (const [key, value] of Object.entries(answer(claim.text) ?? {})) {
        document.setIn(['documents', index, 'claims', position, key], value);
      }
    }),
  );
  return document.toString();
}

const OUTPUTS = ['plan.cgd.md', 'queue.yaml'];
const processed = new Map<string, string[]>();

/** A sandbox in which plan.md has been processed into plan.cgd.md and queue.yaml. */
export function queued(draft = DRAFT, files = {}) {
  const box = sandbox({ 'plan.md': draft, ...files });
  const process = (...args: string[]) => box.run('process', ...args, '--hitl-queue', 'queue.yaml');
  // Most tests start from the same draft, which the command line need process only once.
  const outputs = processed.get(draft) ?? (process('plan.md'), OUTPUTS.map(box.read));
  processed.set(draft, outputs);
  OUTPUTS.forEach((name, index) => box.write(name, outputs[index]));
  const answer = (typed: (text: string) => Typed | undefined) =>
    box.edit('queue.yaml', (queue) => answered(queue, typed));
  const apply = (...args: string[]) => box.run('apply-hitl', 'queue.yaml', '--reviewer', 'Reviewer', ...args);
  return {
    ...box,
    process,
    answer,
    apply,
    confirmAll: () => (answer(() => ({ response: true })), apply()),
    cgd: () => box.read('plan.cgd.md'),
    head: () => frontmatterOf(box.read('plan.cgd.md')),
    passes: () => box.run('check-ingestable', 'plan.cgd.md').status === 0,
  };
}
