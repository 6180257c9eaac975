import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json, text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { sandbox, TODAY } from '../support/cli.js';

export const KEY = 'sk-test-4f9a77c1e0';
export type ProviderName = 'anthropic' | 'openai' | 'ollama';

type Sent = { number: number; text: string }[];
/** A model's turn, an HTTP error, or a handler that does as it likes. */
export type Answer =
  | { text: string; end?: 'complete' | 'cut-off' | 'refused' }
  | { status: number; headers?: Record<string, string>; message?: string }
  | ((response: ServerResponse) => void);

/** Picks the sentences that hold these words. */
export const picking =
  (words: string, point = 1) =>
  (sentences: Sent) => ({
    text: JSON.stringify({
      findings: sentences.filter(({ text }) => text.includes(words)).map(({ number }) => ({ sentence: number, point })),
    }),
  });

const WIRE = {
  '/v1/messages': {
    turn: (text: string, end: string) => ({
      id: 'msg_1',
      type: 'message',
      role: 'assistant',
      content: [
        { type: 'thinking', thinking: 'Hm.', signature: 's' },
        { type: 'text', text },
      ],
      stop_reason: { complete: 'end_turn', 'cut-off': 'max_tokens', refused: 'refusal' }[end],
    }),
    error: (message: string) => ({ type: 'error', error: { type: 'api_error', message } }),
  },
  '/v1/chat/completions': {
    turn: (text: string, end: string) => ({
      id: 'chatcmpl-1',
      object: 'chat.completion',
      choices: [
        {
          index: 0,
          message: {
            role: 'assistant',
            ...(end === 'refused' ? { content: null, refusal: text } : { content: text, refusal: null }),
          },
          finish_reason: end === 'cut-off' ? 'length' : 'stop',
        },
      ],
    }),
    error: (message: string) => ({ error: { type: 'server_error', message } }),
  },
};

const NO_SETTINGS = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^(?:ANTHROPIC|OPENAI|OLLAMA)_/.test(name))
    .map((name) => [name, undefined]),
);

/** A sandbox, and a provider on loopback. Every run that names a model also names this server. */
export async function withProvider(
  provider: ProviderName,
  files: Record<string, string>,
  answer: (sentences: Sent, count: number) => Answer,
) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const body = await json(request);
    const { sentences } = JSON.parse(body.messages.at(-1).content);
    requests.push({ url: request.url, headers: request.headers, body, sentences });
    const given = answer(sentences, requests.length);
    if (typeof given === 'function') return given(response);
    const wire = WIRE[request.url];
    const { status = 200, headers = {} } = 'status' in given ? given : {};
    response.writeHead(status, { 'content-type': 'application/json', ...headers });
    response.end(
      JSON.stringify(
        'status' in given ? wire.error(given.message ?? '') : wire.turn(given.text, given.end ?? 'complete'),
      ),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}${provider === 'anthropic' ? '' : '/v1'}`;
  const box = sandbox(files);

  async function withModel(args: string[], env = {}, name = 'reader-1') {
    const child = box.start([...args, '--today', TODAY, '--model', `${provider}:${name}`, '--base-url', baseUrl], {
      ...NO_SETTINGS,
      ANTHROPIC_API_KEY: KEY,
      OPENAI_API_KEY: KEY,
      ...env,
    });
    const [stdout, stderr, [status]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    return { stdout, stderr, status };
  }
  return { ...box, requests, withModel, baseUrl };
}
