import { once } from 'node:events';
import { afterEach } from 'vitest';
import { parse } from 'yaml';
import { sandbox, TODAY } from '../support/cli.js';

export const QUEUE = 'clarity-gate-queue.yaml';

export const PLAN = `# Ferry plan

## Fleet

The fleet has 12 boats, all serviced in our own yard.

## Outlook

Revenue will reach $50M by 2031.

## Market

61% of commuters already own a season ticket.

## Funding

The fleet has 15 boats, and the bank takes them as security.
`;
export const CORRECTED = 'The fleet has 12 boats, and the bank takes them as security.';

export const SURVEY = `# Survey

82% of passengers travel before nine.

71% of cyclists bring their own bike.

Customer churn was 4% in 2025.

<!-- clarity-gate-ignore unmarked-projection: fixed by the signed lease -->
Rent will reach $90K by 2028.
`;
export const EVIDENCE =
  '82% of passengers travel before nine.\n\n71% of cyclists bring their own bike.\n\nCustomer churn was 6% in 2025.\n';

const running = [];
afterEach(() => running.splice(0).forEach((child) => child.kill('SIGKILL')));

const processed = new Map<string, string>();

/** A sandbox with the CGD of each draft: `{ plan: text }` gives plan.cgd.md. */
export function reviewable(drafts: Record<string, string> = { plan: PLAN }, files = {}) {
  const box = sandbox(files);
  for (const [name, draft] of Object.entries(drafts)) {
    if (!processed.has(draft))
      processed.set(draft, box.exec(['process', '-', '--today', TODAY], { input: draft }).stdout);
    box.write(`${name}.cgd.md`, processed.get(draft));
  }
  const review = ['review', '--reviewer', 'Reviewer', '--today', TODAY];

  async function serve(...args: string[]) {
    const child = box.start([...review, '--no-open', ...args]);
    running.push(child);
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    const exited = once(child, 'close').then(([status]) => ({ status, stderr }));
    const first = await Promise.race([once(child.stdout, 'data'), exited]);
    if (!Array.isArray(first)) throw new Error(stderr);
    const url = new URL(String(first[0]).trim());
    const headers = { authorization: `Bearer ${url.searchParams.get('token')}` };
    const call = async (route: string, body?: object) => {
      const request = body ? { method: 'POST', headers, body: JSON.stringify(body) } : { headers };
      const response = await fetch(new URL(`/api/${route}`, url), request);
      return { status: response.status, body: await response.json() };
    };
    return { child, url, headers, call, exited };
  }

  return {
    ...box,
    serve,
    /** Runs `review --terminal` with these lines as its input. */
    prompt: (lines: string[], ...args: string[]) =>
      box.exec([...review, '--terminal', ...args], { input: lines.map((line) => `${line}\n`).join('') }),
    /** The answers in the queue on disk, as `[response, notes]`. */
    saved: () =>
      parse(box.read(QUEUE))
        .documents.flatMap(({ claims }) => claims)
        .filter(({ response }) => response !== null)
        .map(({ response, notes }) => [response, notes]),
    passes: (name = 'plan') => box.run('check-ingestable', `${name}.cgd.md`).status === 0,
  };
}
