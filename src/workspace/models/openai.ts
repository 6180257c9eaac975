import OpenAI from 'openai';
import { INSTRUCTIONS } from '../../workflow/outside/questions.js';
import { REPLY_SCHEMA } from '../../workflow/outside/replies.js';
import { clientOptions, type Client, type Turn } from './client.js';
import type { Endpoint } from './endpoint.js';

export function connect(endpoint: Endpoint): Client {
  const { key, name } = endpoint;
  const client = new OpenAI({
    ...clientOptions(endpoint),
    // The library insists on a key, and would take OPENAI_API_KEY to any server. A null header is not sent.
    apiKey: key ?? 'none',
    adminAPIKey: null,
    defaultHeaders: key === undefined ? { Authorization: null } : undefined,
  });
  return {
    async ask(prompt, signal) {
      // No token limit and no temperature: servers name the one differently, and reasoning models refuse the other.
      const completion = await client.chat.completions.create(
        {
          model: name,
          messages: [
            { role: 'system', content: INSTRUCTIONS },
            { role: 'user', content: prompt },
          ],
          response_format: {
            type: 'json_schema',
            json_schema: { name: 'findings', strict: true, schema: REPLY_SCHEMA },
          },
        },
        { signal },
      );
      return turnOf(completion);
    },
    isTimeout: (error) => error instanceof OpenAI.APIConnectionTimeoutError,
  };
}

function turnOf(completion: Partial<OpenAI.ChatCompletion> | null): Turn {
  const { finish_reason: reason, message } = completion?.choices?.[0] ?? {};
  if (message?.refusal || reason === 'content_filter') return { end: 'refused' };
  if (reason === 'length') return { end: 'cut-off' };
  const text = message?.content;
  return reason === 'stop' && typeof text === 'string' ? { end: 'complete', text } : { end: 'malformed' };
}
