import type {
  AnswerRequest,
  DocumentSummary,
  Failure,
  Outcome,
  Overview,
  Plan,
  RenderedDocument,
  WordChange,
} from '../api.js';

const token = new URLSearchParams(location.search).get('token') ?? '';

async function call<T>(route: string, body?: object): Promise<T> {
  const headers = { Authorization: `Bearer ${encodeURIComponent(token)}`, 'Content-Type': 'application/json' };
  const request = body ? { method: 'POST', headers, body: JSON.stringify(body) } : { headers };
  const response = await fetch(`/api/${route}`, request).catch(() => {
    throw new Error(
      'The review has stopped, so this was not saved. Your earlier answers are safe. Run `clarity-gate review` again, and open its new address.',
    );
  });
  const result: unknown = await response.json();
  if (!response.ok) throw new Error((result as Failure).error);
  return result as T;
}

export const server = {
  overview: (): Promise<Overview> => call('overview'),
  document: (path: string): Promise<RenderedDocument> => call(`document?${new URLSearchParams({ path })}`),
  answer: (request: AnswerRequest): Promise<DocumentSummary> => call('answers', request),
  correction: (sentence: string, correction: string): Promise<WordChange[]> =>
    call('correction', { sentence, correction }),
  plan: (): Promise<Plan> => call('plan', {}),
  apply: (id: string): Promise<Outcome[]> => call('apply', { id }),
  finish: (): Promise<unknown> => call('finish', {}),
};

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
