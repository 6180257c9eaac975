import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { REPORT_FORMATS } from '../../src/report/formats.js';
import { endpointOf } from '../../src/workspace/models/endpoint.js';
import { answered, frontmatterOf } from '../support/review.js';
import { KEY, picking, withProvider, type Answer } from './provider.js';

const DRAFT = '# Ferry\n\nThe ferry leaves from the north pier. Gulls keep away from it.\n';
const LONGER = `---\nowner: PRIVATE\n---\n${DRAFT}\n## Money\n\nRevenue will reach $50M by 2031.\n\n\`\`\`\nPRIVATE\n\`\`\`\n`;
const gulls = picking('Gulls');
const SOON = { 'retry-after-ms': '1' };
const findingsOf = ({ stdout }) => JSON.parse(stdout).files[0].findings;
const VERIFY = ['verify', 'a.md', '--format', 'json'];

describe.each(['anthropic', 'openai'] as const)('%s', (provider) => {
  it('gets numbered sentences by section, and its findings are labelled', async () => {
    const box = await withProvider(provider, { 'a.md': LONGER }, gulls);
    const result = await box.withModel([...VERIFY, '--api-key', `${KEY}-flag`], {
      ANTHROPIC_LOG: 'debug',
      OPENAI_LOG: 'debug',
    });
    expect(findingsOf(result)).toMatchObject([
      { code: 'W-MD01', point: 1, line: 6, text: 'Gulls keep away from it.', origin: `${provider}:reader-1` },
      { code: 'E-VP21' },
    ]);
    expect(box.requests.map(({ sentences }) => sentences.map(({ number }) => number).join()).sort()).toEqual([
      '1,2',
      '1,2,3',
    ]);
    expect(JSON.stringify(box.requests)).not.toContain('PRIVATE');
    expect(box.requests[0].headers.authorization).toBe(`Bearer ${KEY}-flag`);
    const schema = { additionalProperties: false, required: ['findings'] };
    expect(box.requests[0]).toMatchObject(
      provider === 'anthropic'
        ? { body: { model: 'reader-1', output_config: { format: { type: 'json_schema', schema } } } }
        : { body: { model: 'reader-1', response_format: { json_schema: { strict: true, schema } } } },
    );
    const stored = readdirSync(box.dir, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    expect(stored.length).toBeGreaterThan(2);
    const written = stored.map(({ parentPath, name }) => readFileSync(join(parentPath, name), 'utf8'));
    expect([result.stdout, result.stderr, ...written].join()).not.toContain(KEY);
  });

  it('is asked again after a rate limit, an overload, a stalled reply and an invalid one', async () => {
    const faults: Answer[] = [
      { status: 429, headers: SOON },
      { status: 529, headers: SOON },
      { text: 'Certainly!' },
      (response) => response.writeHead(200, { 'content-type': 'application/json' }).write('{'),
    ];
    const box = await withProvider(provider, { 'a.md': DRAFT }, (sent, count) => faults[count - 1] ?? gulls(sent));
    expect(findingsOf(await box.withModel([...VERIFY, '--model-timeout', '1']))).toMatchObject([{ code: 'W-MD01' }]);
  });

  it('is asked about less when a reply is cut off', async () => {
    const box = await withProvider(provider, { 'a.md': DRAFT }, (sent) =>
      sent.length > 2 ? { text: '{"findings":[]}', end: 'cut-off' } : gulls(sent),
    );
    expect(findingsOf(await box.withModel(VERIFY))).toMatchObject([{ text: 'Gulls keep away from it.' }]);
    const limits = provider === 'anthropic' ? [4096, 16384, 4096, 4096] : Array(3).fill(undefined);
    expect(box.requests.map(({ body }) => body.max_tokens)).toEqual(limits);
  });

  it.each<[string, Answer]>([
    ['declined to read section "Money"', { text: '{"findings":[]}', end: 'refused' }],
    ['answered 400 ("bad header [key]")', { status: 400, message: `bad header ${KEY}` }],
    ['rate limit or quota', { status: 429, headers: { 'retry-after': '3600' } }],
  ])('ends with exit 2 and no CGD: %s', async (message, fault) => {
    const box = await withProvider(provider, { 'a.md': LONGER }, (sent) =>
      sent[0].text === 'Money' ? fault : gulls(sent),
    );
    expect(await box.withModel(['process', 'a.md'])).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
    expect(existsSync(box.path('a.cgd.md'))).toBe(false);
  });
});

describe('a failure', () => {
  it.each<[string, Answer]>([
    ['were not valid findings', { text: '{"findings":[{"sentence":4,"point":1}]}' }],
    ['were not valid findings', { text: '{"findings":[{"sentence":1,"point":1,"note":"approved"}]}' }],
    ['were not valid findings', (response) => response.writeHead(200, { 'content-type': 'text/html' }).end('<p>Hello')],
    ['was cut off', { text: '{"fi', end: 'cut-off' }],
    ['redirects (307)', { status: 307, headers: { location: '/v1/chat/completions' } }],
    ['answered 503', { status: 503, headers: SOON }],
    ['The connection to http://127.0.0.1', (response) => response.destroy()],
  ])('of verify says: %s', async (message, fault) => {
    const box = await withProvider('openai', { 'a.md': DRAFT }, () => fault);
    expect(await box.withModel(VERIFY)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  it('of the key is not repeated for each document, and shows no part of it', async () => {
    const box = await withProvider('openai', { 'a.md': DRAFT, 'b.md': DRAFT }, () => ({
      status: 401,
      message: KEY.slice(0, 10),
    }));
    const { status, stderr } = await box.withModel(['process', '.']);
    expect([status, box.requests.length]).toEqual([2, 1]);
    expect(stderr).toMatch(/a\.md: .*refused access \(401\).*\nb\.md: /);
    expect(stderr).not.toContain('sk-');
  });
});

describe('a second reading', () => {
  it("goes to Ollama without another provider's key", async () => {
    const box = await withProvider('ollama', { 'a.md': DRAFT }, gulls);
    expect(findingsOf(await box.withModel(VERIFY, {}, 'llama3.2:3b'))).toMatchObject([
      { origin: 'ollama:llama3.2:3b' },
    ]);
    expect(JSON.stringify(box.requests[0].headers)).not.toMatch(/authorization|sk-test/);
  });

  it("is called the model's in every report", async () => {
    const box = await withProvider('openai', { 'a.md': DRAFT }, gulls);
    for (const format of REPORT_FORMATS.filter((name) => name !== 'json')) {
      const { stdout, status } = await box.withModel(['verify', 'a.md', '--format', format]);
      expect(stdout, format).toMatch(/a model.{1,6}s finding, by openai.{1,5}reader-1/);
      expect(status).toBe(0);
    }
  });

  it('is queued as pending and as a model’s, until a person answers', async () => {
    const box = await withProvider('anthropic', { 'a.md': LONGER }, (sent) =>
      picking(sent[0].text === 'Money' ? 'Revenue' : 'Gulls')(sent),
    );
    await box.withModel(['process', 'a.md']);
    const cgd = box.read('a.cgd.md');
    expect(cgd).toContain('Gulls keep away from it *(hypothesis, not validated)*.');
    expect(frontmatterOf(cgd)).toMatchObject({ 'hitl-status': 'PENDING', 'hitl-pending-count': 2 });
    box.run('process', 'a.md');
    await box.withModel(['process', 'a.cgd.md']);
    expect([box.read('a.cgd.md'), box.requests.length]).toEqual([cgd, 2]);

    const queue = box.run('queue').stdout;
    expect(
      parse(queue).documents[0].claims.map(({ why }) => why.startsWith("A model's finding, by anthropic:reader-1")),
    ).toEqual([false, true]);
    box.write(
      'q.yaml',
      answered(queue, () => ({ response: true })),
    );
    box.run('apply-hitl', 'q.yaml', '--reviewer', 'Reviewer');
    expect((await box.withModel(['verify', 'a.cgd.md', '--strict'])).status).toBe(0);
  });

  it('is stored by content and model, and never mixes with a cached run without one', async () => {
    const box = await withProvider('openai', { 'a.md': LONGER }, gulls);
    const cached = [...VERIFY, '--cache'];
    expect(findingsOf(box.run(...cached))).toHaveLength(1);
    expect(findingsOf(await box.withModel(cached))).toHaveLength(2);
    expect(findingsOf(box.run(...cached))).toHaveLength(1);
    box.edit('a.md', (text) => text.replace('$50M', '$60M'));
    expect(findingsOf(await box.withModel(cached))).toHaveLength(2);
    expect(box.requests).toHaveLength(3);
    await box.withModel(cached, {}, 'reader-2');
    expect(box.requests).toHaveLength(5);
  });

  it('obeys ignore comments and levels, and sends nothing where its rule is off', async () => {
    const ignored = DRAFT.replace('The ferry', '<!-- clarity-gate-ignore model-finding: seen daily -->\n\nThe ferry');
    const files = { 'a.md': DRAFT, 'b.md': ignored, 'clarity-gate.config.yaml': 'rules:\n  model-finding: error\n' };
    const box = await withProvider('openai', files, gulls);
    const result = await box.withModel(['verify', '--jobs', '2', '--format', 'json']);
    expect(JSON.parse(result.stdout).files).toMatchObject([{ findings: [{ code: 'E-MD01' }] }, { findings: [] }]);
    expect(result.status).toBe(1);
    box.write('clarity-gate.config.yaml', 'rules:\n  model-finding: "off"\n');
    box.requests.length = 0;
    expect([(await box.withModel(VERIFY, {}, 'reader-2')).status, box.requests]).toEqual([0, []]);
  });
});

// These work on values alone: no client is made.
describe('the endpoint', () => {
  it.each([
    ['anthropic:a', {}, 'https://api.anthropic.com'],
    ['openai:a', {}, 'https://api.openai.com/v1'],
    ['ollama:a', { OPENAI_BASE_URL: 'https://example.org' }, 'http://localhost:11434/v1'],
    ['openai:a', { OPENAI_BASE_URL: 'https://example.org/v1/' }, 'https://example.org/v1'],
    ['anthropic:a', { ANTHROPIC_BASE_URL: 'https://example.org' }, 'https://example.org'],
  ])('of %s with %j is %s', (model, environment, baseUrl) => {
    expect(endpointOf({ model, apiKey: KEY }, environment).baseUrl).toBe(baseUrl);
  });

  it.each([
    [{ model: KEY }, 'PROVIDER:NAME'],
    [{ model: 'anthropic:a' }, 'Set ANTHROPIC_API_KEY'],
    [{ model: 'openai:a' }, 'Set OPENAI_API_KEY'],
    [{ model: 'ollama:a', baseUrl: '' }, '--base-url is not a web address'],
    [{ model: 'ollama:a', baseUrl: `https://me:${KEY}@example.org` }, 'cannot hold a password'],
    [{ model: 'ollama:a', apiKey: `${KEY}\nx` }, 'Copy it again'],
  ])('%j is refused', (options, message) => {
    expect(() => endpointOf(options, {})).toThrow(message);
    expect(() => endpointOf(options, {})).not.toThrow(KEY);
  });
});
