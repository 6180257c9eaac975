import { oneLine } from '../../document/escaping.js';
import { shortened } from '../../workflow/process/claim-notes.js';
import { RETRIES, type Client } from './client.js';
import type { Endpoint } from './endpoint.js';

const MAX_DETAIL = 300;

/** Why a request failed, and what to do. It never holds the key. */
export function explainFailure(error: unknown, endpoint: Endpoint, client: Client): string {
  const { baseUrl, key, keyVariable, timeoutMs } = endpoint;
  const server = new URL(baseUrl).origin;
  if (client.isTimeout(error))
    return `${server} gave no reply within ${timeoutMs / 1000} s, in ${RETRIES + 1} tries. Run again, or raise --model-timeout.`;
  const { status } = error as { status?: number };
  if (status === undefined)
    return `The connection to ${server} failed (${causeCode(error) ?? 'no usable reply'}). Check that it is up, and check --base-url.`;
  // These replies tend to quote a part of the key.
  if (status === 401 || status === 403)
    return `${server} refused access (${status}). Check ${keyVariable} or --api-key, and that the key may use this model.`;
  if (status < 400)
    return `${server} redirects (${status}), which is not followed. Give the final address as --base-url.`;

  const said = oneLine(serverMessage(error));
  const detail = shortened(key === undefined ? said : said.replaceAll(key, '[key]'), MAX_DETAIL);
  const answer = `${server} answered ${status}${detail && ` ("${detail}")`}.`;
  if (status === 429)
    return `${answer} A rate limit or quota is used up. Run again later; the replies so far are kept.`;
  if (status >= 500) return `${answer} Run again later; the replies so far are kept.`;
  if (status === 404) return `${answer} Check the model's name, and the path in --base-url.`;
  return `${answer} Check that the model exists there, and supports structured output.`;
}

/** One library keeps the whole body of an error, and the other its inner part. */
function serverMessage(error: unknown): string {
  const { error: body } = error as { error?: string | { message?: unknown; error?: { message?: unknown } } };
  const message = typeof body === 'string' ? body : (body?.error?.message ?? body?.message);
  return typeof message === 'string' ? message : '';
}

function causeCode(error: unknown): string | undefined {
  for (let cause = error; cause instanceof Error; cause = cause.cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (typeof code === 'string') return code;
  }
  return undefined;
}
