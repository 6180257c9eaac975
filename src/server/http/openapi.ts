import { readFileSync } from 'node:fs';
import { packageFile, packageVersion } from '../../workspace/package-files.js';
import { STATUS_OF } from '../faults.js';
import { OPERATIONS, type Operation } from '../work/task.js';

export const PAGE_LIMIT = { minimum: 0, maximum: 1000, default: 100 };

const SUMMARIES: Record<Operation, string> = {
  gate: 'Decide whether a text may go on',
  verify: 'Check a document against the nine points, and a CGD against the format',
  process: 'Mark a draft or update a CGD, and list its pending claims',
  apply: "Apply a reviewer's answers to a CGD",
  chunks: 'Cut a CGD that passes the gate into chunks',
};

/** The schemas whose definitions are components, and the prefix that keeps their names apart. */
const PREFIXES: Record<string, string> = {
  'service-requests': '',
  'service-responses': '',
  report: 'report.',
  queue: 'queue.',
  chunk: 'chunk.',
};

const ref = (name: string): object => ({ $ref: `#/components/schemas/${name}` });
const json = (schema: object): object => ({ content: { 'application/json': { schema } } });

/** Made from the shipped schemas, which are the ones that check the requests. */
export function openApiDocument(needsKey: boolean): object {
  const post = (name: string, summary: string, status: number, result: object): object => ({
    operationId: name,
    summary,
    requestBody: { required: true, ...json(ref(`${name}Request`)) },
    responses: { [status]: { description: 'The result.', ...json(result) }, ...failures([404, 405]) },
  });
  const operations = OPERATIONS.map((name) => {
    const result = name === 'gate' ? { allOf: [ref('gateResult'), ref('receipt')] } : ref(`${name}Result`);
    return [`/v1/${name}`, { post: post(name, SUMMARIES[name], 200, result) }] as const;
  });
  const idempotencyKey = {
    name: 'Idempotency-Key',
    in: 'header',
    description: 'The same key and body give the same job, for as long as it is kept.',
    schema: { type: 'string', minLength: 1, maxLength: 255 },
  };
  const job = {
    operationId: 'job',
    summary: "A job's progress, and a page of its results",
    parameters: [
      { name: 'id', in: 'path', required: true, schema: { type: 'string' } },
      { name: 'offset', in: 'query', schema: { type: 'integer', minimum: 0, default: 0 } },
      { name: 'limit', in: 'query', schema: { type: 'integer', ...PAGE_LIMIT } },
    ],
    responses: { 200: { description: 'The job.', ...json(ref('jobPage')) }, ...failures([405, 413, 415, 422, 429]) },
  };
  const health = {
    operationId: 'health',
    summary: 'Whether the service can take work',
    security: [],
    responses: {
      200: { description: 'It can.', ...json(ref('health')) },
      503: { description: 'It is stopping, or has lost Redis or its audit log.', ...json(ref('failure')) },
    },
  };
  return {
    openapi: '3.1.0',
    info: { title: 'Clarity Gate', version: packageVersion() },
    security: needsKey ? [{ key: [] }] : [],
    paths: {
      ...Object.fromEntries(operations),
      '/v1/batch': { post: { ...post('batch', 'Start a job', 202, ref('job')), parameters: [idempotencyKey] } },
      '/v1/jobs/{id}': { get: job },
      '/health': { get: health },
    },
    components: { securitySchemes: { key: { type: 'http', scheme: 'bearer' } }, schemas: components() },
  };
}

function failures(but: readonly number[]): object {
  const statuses = [...new Set(Object.values(STATUS_OF))].filter((status) => !but.includes(status));
  return Object.fromEntries(
    statuses.map((status) => {
      const codes = Object.entries(STATUS_OF).flatMap(([code, its]) => (its === status ? code : []));
      return [status, { description: codes.join(', '), ...json(ref('failure')) }];
    }),
  );
}

function components(): object {
  return Object.fromEntries(
    Object.entries(PREFIXES).flatMap(([file, prefix]) => {
      const text = readFileSync(packageFile(`schemas/${file}.schema.json`), 'utf8').replace(
        /"(?:([\w-]+)\.schema\.json)?#\/definitions\//g,
        (_, other: string | undefined) => `"#/components/schemas/${PREFIXES[other ?? file]}`,
      );
      const { definitions } = JSON.parse(text) as { definitions: Record<string, object> };
      return Object.entries(definitions).map(([name, schema]) => [prefix + name, schema]);
    }),
  );
}
