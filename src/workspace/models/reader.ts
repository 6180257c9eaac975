import { ClarityGateError } from '../../document/errors.js';
import type { Picked, Reader } from '../../workflow/outside/model-reading.js';
import { halvesOf, INSTRUCTIONS, promptOf, type Question } from '../../workflow/outside/questions.js';
import { readReply, type Reply } from '../../workflow/outside/replies.js';
import type { Cache } from '../cache.js';
import { once } from '../once.js';
import type { Client, Turn } from './client.js';
import type { Endpoint } from './endpoint.js';
import { explainFailure } from './failures.js';

const AT_ONCE = 4;
const MOST_HALVINGS = 2;
const TRIES_FOR_A_VALID_REPLY = 2;

const PROTOCOLS = { anthropic: () => import('./anthropic.js'), openai: () => import('./openai.js') };

/** Puts questions to a model, through the cache. A run whose replies are all stored loads no client. */
export class ModelReader implements Reader {
  readonly model: string;
  readonly #endpoint: Endpoint;
  readonly #cache: Cache;
  readonly #client: () => Promise<Client>;
  /** Why the server cannot be used. Its retries are spent, so later documents do not try it again. */
  #outage: string | undefined;

  constructor(endpoint: Endpoint, cache: Cache) {
    this.model = endpoint.label;
    this.#endpoint = endpoint;
    this.#cache = cache;
    this.#client = once(async () => (await PROTOCOLS[endpoint.protocol]()).connect(endpoint));
  }

  async answer(questions: readonly Question[]): Promise<Picked[]> {
    const answers: Picked[][] = [];
    const waiting = questions.entries();
    const stop = new AbortController();
    const work = async (): Promise<void> => {
      for (const [index, question] of waiting) {
        // A signal for each question, since a client leaves its listeners on the one that it is given.
        const { findings } = await this.#replyTo(question, AbortSignal.any([stop.signal]), 0);
        answers[index] = findings.flatMap(({ sentence: number, point }) => {
          const sentence = question.sentences[number - 1];
          return sentence ? [{ sentence, point }] : [];
        });
      }
    };
    try {
      await Promise.all(Array.from({ length: AT_ONCE }, work));
    } finally {
      stop.abort();
    }
    return answers.flat();
  }

  async #replyTo(question: Question, signal: AbortSignal, halvings: number): Promise<Reply> {
    const slot = JSON.stringify(['reply', this.#endpoint.baseUrl, this.model, INSTRUCTIONS, promptOf(question)]);
    const known = this.#cache.get<Reply>(slot, '');
    if (known) return known;
    const reply = await this.#freshReplyTo(question, signal, halvings);
    this.#cache.set(slot, '', reply);
    return reply;
  }

  async #freshReplyTo(question: Question, signal: AbortSignal, halvings: number): Promise<Reply> {
    const { section, sentences } = question;
    const part = section.heading ? `section "${section.title}"` : 'the opening';
    for (let tries = 0; tries < TRIES_FOR_A_VALID_REPLY; tries++) {
      const turn = await this.#ask(promptOf(question), signal);
      if (turn.end === 'refused')
        throw this.#failure(`It declined to read ${part}. Try another model, or run without --model.`);
      if (turn.end === 'cut-off') {
        if (sentences.length > 1 && halvings < MOST_HALVINGS) return this.#inHalves(question, signal, halvings + 1);
        throw this.#failure(`Its reply on ${part} was cut off. Raise the server's token limits, or try another model.`);
      }
      const reply = turn.end === 'complete' && readReply(turn.text, sentences.length);
      if (reply) return reply;
    }
    throw this.#failure(
      `Its replies on ${part} were not valid findings. Check --base-url, and that the model supports structured output.`,
    );
  }

  async #inHalves(question: Question, signal: AbortSignal, halvings: number): Promise<Reply> {
    const findings: Reply['findings'] = [];
    let before = 0;
    for (const half of halvesOf(question)) {
      for (const { sentence, point } of (await this.#replyTo(half, signal, halvings)).findings)
        findings.push({ sentence: before + sentence, point });
      before += half.sentences.length;
    }
    return { findings };
  }

  async #ask(prompt: string, signal: AbortSignal): Promise<Turn> {
    if (this.#outage !== undefined) throw this.#failure(this.#outage);
    const client = await this.#client();
    try {
      return await client.ask(prompt, signal);
    } catch (error) {
      signal.throwIfAborted();
      const cause = explainFailure(error, this.#endpoint, client);
      if (!isAboutOneRequest(error)) this.#outage = cause;
      throw this.#failure(cause);
    }
  }

  #failure(cause: string): ClarityGateError {
    return new ClarityGateError(`No second reading by ${this.model}. ${cause}`);
  }
}

/** A bad or oversized request. The next document's may be fine. */
function isAboutOneRequest(error: unknown): boolean {
  return [400, 413, 422].includes((error as { status?: number }).status ?? 0);
}
