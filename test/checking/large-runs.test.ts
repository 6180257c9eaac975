import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { describe, expect, it, vi } from 'vitest';
import { Progress } from '../../src/cli/commands/checking/progress.js';
import { planRun } from '../../src/workspace/pipeline/plan.js';
import { verifyTask } from '../../src/workspace/pipeline/verify-task.js';
import { openProject } from '../../src/workspace/project.js';
import { sandbox, TODAY } from '../support/cli.js';
import { CALM, CONFIG, FORECAST, page, pathsOf, RULE, sealed } from './support.js';

const corpus = (count: number) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`d${index % 7}/${index}.md`, index % 3 ? page(FORECAST) : CALM]),
  );

/** The source of every module that a run imports, and the paths of those that it requires. */
function loadedBy(box: ReturnType<typeof sandbox>, ...args: string[]) {
  box.write('loaded.log', '');
  box.write(
    'hooks.mjs',
    `import { appendFileSync } from 'node:fs';
    export async function load(url, context, next) {
      const loaded = await next(url, context);
      appendFileSync('loaded.log', url + '\\n' + (url.includes('/node_modules/') ? '' : loaded.source) + '\\n');
      return loaded;
    }`,
  );
  box.write(
    'spy.mjs',
    `import { appendFileSync } from 'node:fs';
    import { createRequire, register } from 'node:module';
    register('./hooks.mjs', import.meta.url);
    process.on('exit', () => appendFileSync('loaded.log', Object.keys(createRequire(import.meta.url).cache).join('\\n')));`,
  );
  const env = { NODE_OPTIONS: `--import=${pathToFileURL(box.path('spy.mjs'))}` };
  box.exec(['verify', ...args, '--today', TODAY], { env });
  return box.read('loaded.log');
}

describe('threads and shards', () => {
  const box = sandbox({ ...corpus(90), 'd3/bad.md': Uint8Array.of(1, 0, 2), [CONFIG]: `rules: { ${RULE}: warning }` });

  it.each(['verify', 'claims'])('gives the same output of %s for any --jobs', (command) => {
    const [one, three] = ['1', '3'].map((jobs) => box.run(command, '--jobs', jobs).stdout);
    expect(one).toContain('d5/89.md');
    expect(three).toBe(one);
  });

  it('starts no thread for a few megabytes', () => {
    const manual = sandbox({ 'a.md': 'x'.repeat(10_000) }).path('a.md');
    expect(planRun(Array(300).fill(manual), 1).threads).toBe(1);
  });

  it('puts each file in one shard, whichever others are checked', () => {
    const shards = ['1/3', '2/3', '3/3'].map((shard) => pathsOf(box, '--shard', shard));
    expect(shards.flat().sort()).toEqual(pathsOf(box));
    expect(pathsOf(box, 'd2', '--shard', '2/3')).toEqual(shards[1].filter((path) => path.startsWith('d2/')));
    const sizes = ['1/2', '2/2'].map((shard) => box.json('verify', 'd0/0.md', '--shard', shard).summary);
    expect(sizes.map(({ files, passed }) => `${files} ${passed}`).sort()).toEqual(['0 true', '1 true']);
    expect(box.run('verify', '--shard', '0/3').status).toBe(2);
  });
});

describe('the cache', () => {
  it('is off by default, and follows content, settings, flags and the date', () => {
    const box = sandbox({ 'a.md': page(FORECAST), 'b.cgd.md': sealed() });
    box.run('verify');
    expect(readdirSync(box.dir)).toHaveLength(2);
    let last = '';
    const expectChange = (...flags: string[]) => {
      const { stdout } = box.exec(['verify', '--cache', '--today', TODAY, ...flags]);
      expect(stdout).toBe(box.exec(['verify', '--today', TODAY, ...flags]).stdout);
      expect(stdout).not.toBe(last);
      last = stdout;
    };
    expectChange();
    box.edit('a.md', (text) => text.replace('40', '41'));
    expectChange();
    box.write(CONFIG, 'allow: [revenue]');
    expectChange();
    expectChange('--today', '2026-01-01');
  });

  it('ignores entries that are damaged, and a place that cannot hold it', () => {
    const box = sandbox({ 'a.md': page(FORECAST) });
    const { stdout } = box.run('verify', '--cache-location', 'kept');
    const [entry] = readdirSync(box.path('kept/v1')).filter((name) => name !== '.gitignore');
    for (const damage of [(text) => text.replaceAll('40M', '77M'), (text) => text.slice(0, 99)]) {
      box.edit(`kept/v1/${entry}`, damage);
      expect(box.run('verify', '--cache-location', 'kept').stdout).toBe(stdout);
    }
    expect(box.run('verify', '--cache-location', 'a.md')).toMatchObject({
      stdout,
      stderr: expect.stringMatching(/goes on without it/),
    });
  });

  it('takes an open gate from the document alone', async () => {
    const project = await openProject({ root: sandbox().dir, today: TODAY });
    const holds = (text: string, options = {}) =>
      verifyTask.stillHolds({ ingestable: true }, async () => ({ path: 'a.cgd.md', text }), project, options);
    expect(await holds(sealed())).toBe(true);
    expect(await holds(sealed().replace('kettle', 'teapot'))).toBe(false);
    expect(await holds(sealed(), { strict: true })).toBe(false);
  });
});

describe('what a run loads', () => {
  const PARSER = /node_modules\/(satteri|unified|remark-parse)\//;

  it('is no parser, rule or YAML library when all is cached', () => {
    const box = sandbox({ 'a.md': page(FORECAST), [CONFIG]: `rules: { ${RULE}: warning }` });
    const needs = [PARSER, /node_modules\/yaml\//, /\/\/ src\/points\//];
    const loads = () => loadedBy(box, '--cache');
    expect([loads(), loads()].map((log) => needs.map((need) => need.test(log)))).toEqual([
      [true, true, true],
      [false, false, false],
    ]);
  });

  it('is no Markdown parser for the format, and no glob or thread for one file', () => {
    const log = loadedBy(sandbox({ 'a.cgd.md': sealed() }), 'a.cgd.md', '--only', 'format');
    expect(log.includes('// src/format/')).toBe(true);
    expect(
      [PARSER, /node_modules\/(picomatch|ignore)\//, /^node:worker_threads/m].filter((it) => it.test(log)),
    ).toEqual([]);
  });
});

describe('a run that is cut short', () => {
  const box = sandbox(corpus(1500));

  it('ends quietly when its reader leaves', async () => {
    const child = box.start(['verify', '--jobs', '2']);
    let stderr = '';
    child.stderr.on('data', (data) => (stderr += data));
    child.stdout.once('data', () => child.stdout.destroy());
    expect([(await once(child, 'close'))[0], stderr]).toEqual([141, '']);
  });

  it('leaves the old report, and nothing else, after Ctrl-C', async () => {
    box.write('out/report.json', 'old');
    const child = box.start(['verify', '--jobs', '2', '-o', 'out/report.json']);
    while (readdirSync(box.path('out')).length === 1 && child.exitCode === null) await setTimeout(10);
    child.kill('SIGINT');
    expect((await once(child, 'close'))[1]).toBe('SIGINT');
    expect([readdirSync(box.path('out')), box.read('out/report.json')]).toEqual([['report.json'], 'old']);
  });
});

describe('the progress bar', () => {
  it('appears once a run has taken a second, and is wiped', ({ onTestFinished }) => {
    onTestFinished(() => void vi.restoreAllMocks());
    const now = vi.spyOn(Date, 'now').mockReturnValue(0);
    const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    const progress = new Progress(8);
    progress.advance();
    now.mockReturnValue(2000);
    progress.advance();
    progress.clear();
    expect(write.mock.calls.flat()).toEqual([expect.stringMatching(/█{5}░{15} 2 of 8 files, 6 s left$/), '\r\x1b[K']);
  });
});
