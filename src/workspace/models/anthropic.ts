import Anthropic from '@anthropic-ai/sdk';
import { INSTRUCTIONS } from '../../workflow/outside/questions.js';
import { REPLY_SCHEMA } from '../../workflow/outside/replies.js';
import { clientOptions, type Client, type Turn } from './client.js';
import type { Endpoint } from './endpoint.js';

/** Thinking counts against the limit, so a reply that reaches the first is asked for again with the second. */
const TOKEN_LIMITS = { first: 4096, second: 16_384 };

export function connect(endpoint: Endpoint): Client {
  const client = new Anthropic({ ...clientOptions(endpoint), apiKey: endpoint.key });
  const send = (prompt: string, limit: number, signal: AbortSignal): Promise<Partial<Anthropic.Message> | null> =>
    client.messages.create(
      {
        model: endpoint.name,
        max_tokens: limit,
        system: INSTRUCTIONS,
        messages: [{ role: 'user', content: prompt }],
        output_config: { format: { type: 'json_schema', schema: REPLY_SCHEMA } },
      },
      { signal },
    );
  return {
    async ask(prompt, signal) {
      const message = await send(prompt, TOKEN_LIMITS.first, signal);
      return turnOf(message?.stop_reason === 'max_tokens' ? await send(prompt, TOKEN_LIMITS.second, signal) : message);
    },
    isTimeout: (error) => error instanceof Anthropic.APIConnectionTimeoutError,
  };
}

/** The schema is kept to only when the model ends its turn by itself. */
function turnOf(message: Partial<Anthropic.Message> | null): Turn {
  const reason = message?.stop_reason;
  if (reason === 'refusal') return { end: 'refused' };
  if (reason === 'max_tokens' || reason === 'model_context_window_exceeded') return { end: 'cut-off' };
  if (reason !== 'end_turn' || !Array.isArray(message?.content)) return { end: 'malformed' };
  return { end: 'complete', text: message.content.map((block) => (block.type === 'text' ? block.text : '')).join('') };
}
