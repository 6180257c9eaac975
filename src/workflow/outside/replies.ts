import { z } from 'zod';

const POINTS = [1, 2, 3, 4, 5, 6, 7, 8, 9];

/** A reply has no room for words. So whatever a document talks a model into, all that comes back is numbers. */
const REPLY = z.strictObject({
  findings: z.array(z.strictObject({ sentence: z.int().min(1), point: z.literal(POINTS) })),
});

export type Reply = z.infer<typeof REPLY>;

/** `REPLY` for the providers, without the bounds on numbers that their structured output does not all take. */
export const REPLY_SCHEMA = {
  type: 'object',
  required: ['findings'],
  additionalProperties: false,
  properties: {
    findings: {
      type: 'array',
      items: {
        type: 'object',
        required: ['sentence', 'point'],
        additionalProperties: false,
        properties: { sentence: { type: 'integer' }, point: { type: 'integer', enum: POINTS } },
      },
    },
  },
};

/** Undefined unless all of the reply is valid, and is about sentences that were sent. */
export function readReply(text: string, sentences: number): Reply | undefined {
  // A server that does not enforce the schema lets a model fence its JSON.
  const json = text.trim().replace(/^```(?:json)?([^]*)```$/, '$1');
  try {
    const reply = REPLY.parse(JSON.parse(json));
    return reply.findings.every(({ sentence }) => sentence <= sentences) ? reply : undefined;
  } catch {
    return undefined;
  }
}
