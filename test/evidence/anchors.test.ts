import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { isPublicAddress } from '../../src/evidence/anchors/addresses.js';
import { QuotedText } from '../../src/evidence/anchors/quotes.js';
import { fetchPage } from '../../src/workspace/evidence/http.js';
import { sandbox, TODAY } from '../support/cli.js';

const REPORT =
  '# Survey\n\nOf the clinics we asked, **61%** still\nuse a “fax machine” daily.\n\nThe rest use e-mail.\n';
const QUOTE = '61% still use a "fax machine"';

describe('quotes', () => {
  const source = new QuotedText(['Sales were 2.5 million, growth was -4% and Ana’s team grew 120 percent.']);

  it.each(['2.5  million', "Ana's\nteam", '“growth was -4%”'])('finds %j', (quote) => {
    expect(source.holds(quote)).toBe(true);
  });

  it.each(['5 million', 'Sales were 2', 'grew 12', '4% and', 'sales were', 'Anas team', '""'])(
    'refuses %j',
    (quote) => {
      expect(source.holds(quote)).toBe(false);
    },
  );
});

describe('anchor', () => {
  it('records a quote once, and follows its drift', () => {
    const box = sandbox({ 'survey.md': REPORT, 'old-survey.md': 'See old-survey.md.\n' });
    const { stdout, status } = box.run('anchor', 'survey.md', QUOTE);
    expect(status).toBe(0);
    box.write('plan.md', `Most clinics fax ${stdout.trim()}.\n`);
    box.write('pitch.md', 'Most clinics fax [source: survey.md:3].\n');
    box.run('anchor', './survey.md', QUOTE);
    expect(parse(box.read('sources.yaml'))).toEqual({
      version: 1,
      anchors: [
        {
          id: /anchor-\w+/.exec(stdout)[0],
          source: 'survey.md',
          quote: QUOTE,
          hash: expect.stringMatching(/^sha256:/),
          date: TODAY,
        },
      ],
    });

    const state = () => box.json('anchor', '--check').anchors[0];
    box.edit('survey.md', (text) => text.replaceAll('\n', '\r\n'));
    expect(state()).toMatchObject({ status: 'unchanged', citedBy: ['pitch.md', 'plan.md'] });
    box.edit('survey.md', (text) => text.replace('e-mail', 'the post'));
    expect(state().status).toBe('changed');
    expect([box.run('anchor', '--check').status, box.run('anchor', '--check', '--strict').status]).toEqual([0, 1]);
    box.edit('survey.md', (text) => text.replace('61', '16'));
    expect(box.run('anchor', '--check')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^gone.*16% still.*plan\.md/s),
    });
  });

  it('shows the nearest passage for a misquote, and records nothing', () => {
    const box = sandbox({ 'survey.md': REPORT });
    expect(box.run('anchor', 'survey.md', '71% still use a fax')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('61% still use a fax'),
    });
    expect(() => box.read('sources.yaml')).toThrow();
  });

  it('keeps every byte of a file that a person has edited', () => {
    const box = sandbox({ 'survey.md': REPORT });
    box.run('anchor', 'survey.md', QUOTE);
    box.edit('sources.yaml', (text) => `# Ours\n${text}    note:   'asked twice'   # keep\n`.replaceAll('\n', '\r\n'));
    const before = box.read('sources.yaml');
    box.run('anchor', 'survey.md', 'The rest use e-mail');
    expect(box.read('sources.yaml').slice(0, before.length)).toBe(before);
    expect(parse(box.read('sources.yaml')).anchors).toHaveLength(2);
  });

  it.each([
    ['version: 2\nanchors: []\n', 'Upgrade'],
    ['sources:\n  - name: warehouse\n', 'not a list of anchors'],
    ['version: 1\nanchors: [\n', 'not valid YAML'],
  ])('leaves %j alone', (content, message) => {
    const box = sandbox({ 'survey.md': REPORT, 'sources.yaml': content });
    expect(box.run('anchor', 'survey.md', QUOTE)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
    expect(box.read('sources.yaml')).toBe(content);
  });

  it('refuses a file outside the root', () => {
    const box = sandbox({ 'survey.md': REPORT, 'docs/a.md': 'Text.\n' });
    expect(box.run('anchor', '../survey.md', QUOTE, '--root', 'docs')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('outside'),
    });
  });
});

describe('the address rule', () => {
  it.each(
    `127.0.0.1 10.1.2.3 172.16.0.1 192.168.1.1 169.254.10.10 100.64.0.1 0.0.0.0 224.0.0.1 255.255.255.255 198.18.0.1
     :: ::1 fe80::1 fd00::1 fec0::1 ::ffff:10.0.0.1 ::ffff:7f00:1 64:ff9b::a00:1 2002:a00:1:: nonsense`.split(/\s+/),
  )('refuses %s', (address) => expect(isPublicAddress(address)).toBe(false));

  it.each(['93.184.216.34', '172.32.0.1', '2606:2800:220:1::1'])('allows %s', (address) => {
    expect(isPublicAddress(address)).toBe(true);
  });
});

describe('web pages', async () => {
  let page = '<html><script>let n = 1</script><p>Of them, <b>61</b>% still&nbsp;fax.</p><p>Others mail.</p>';
  const asked = [];
  const server = createServer((request, response) => {
    asked.push(request.url);
    if (request.url === '/page') response.setHeader('content-type', 'text/html').end(page);
    else if (request.url === '/moved') response.writeHead(302, { location: '/page' }).end();
    else if (request.url === '/loop') response.writeHead(302, { location: '/loop' }).end();
    else if (request.url === '/file') response.writeHead(302, { location: 'file:///notes.txt' }).end();
    else if (request.url === '/huge')
      response.setHeader('content-encoding', 'gzip').end(gzipSync(Buffer.alloc(11e6, 'a')));
    else if (request.url === '/slow') response.write('a');
    else response.writeHead(request.url === '/broken' ? 500 : 404).end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  afterAll(() => server.close().closeAllConnections());
  const base = `http://127.0.0.1:${server.address().port}`;
  const open = { timeoutMs: 5000, mayConnect: () => true };

  const run = async (box, ...args) => {
    const child = box.start(['anchor', ...args]);
    const [stdout, stderr, [status]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    return { stdout, stderr, status };
  };

  it('asks nothing without --online, nor of a private address', async () => {
    const box = sandbox();
    expect((await run(box, `${base}/page`, 'fax')).stderr).toContain('--online');
    expect((await run(box, `${base}/page`, 'fax', '--online')).stderr).toContain('private address');
    expect((await run(box, `${base.replace('127.0.0.1', 'localhost')}/page`, 'fax', '--online')).stderr).toContain(
      'private address',
    );
    expect(asked).toEqual([]);
  });

  it('anchors the words that a page shows', async () => {
    const box = sandbox();
    const online = ['--online', '--allow-private'];
    expect((await run(box, `${base}/moved`, '61% still fax.', ...online)).status).toBe(0);
    page = page.replace('n = 1', 'n = 2');
    expect((await run(box, '--check', ...online)).stdout).toMatch(/^unchanged/);
    expect((await run(box, '--check')).stdout).toMatch(/^skipped/);
    expect(await run(box, '--check', '--online')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^unreachable/),
    });
  });

  it('checks the address again after a redirect', async () => {
    const answers = [true, false];
    asked.length = 0;
    await expect(fetchPage(`${base}/moved`, { ...open, mayConnect: () => answers.shift() })).rejects.toThrow(
      'private address',
    );
    expect(asked).toEqual(['/moved']);
  });

  it.each([
    ['/loop', 'redirects more than 5'],
    ['/file', 'Only http and https'],
    ['/huge', 'over 10 MB'],
    ['/broken', 'status 500'],
  ])('gives up on %s', async (path, message) => {
    await expect(fetchPage(base + path, open)).rejects.toThrow(message);
  });

  it('gives up on a body that never ends, and knows a page that is gone', async () => {
    await expect(fetchPage(`${base}/slow`, { ...open, timeoutMs: 200 })).rejects.toThrow('did not arrive');
    expect(await fetchPage(`${base}/nothing`, open)).toBeUndefined();
  });
});
