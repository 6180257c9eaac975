import axe from 'axe-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../support/browser.js';
import { QUIET_DRAFT } from '../support/review.js';
import { CORRECTED, EVIDENCE, PLAN, reviewable, SURVEY } from './support.js';

let browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

async function open(url: URL, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1360, height: 820 }, ...options });
  page.setDefaultTimeout(90_000);
  const [requests, complaints] = [[], []];
  page.on('request', (request) => requests.push(request.url()));
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  const idle = () => page.waitForSelector('body:not([aria-busy])');
  await page.goto(url.href);
  await idle();
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key).then(idle);
  };
  return {
    page,
    requests,
    complaints,
    press,
    answer: async (key: string, notes: string) => {
      await press(key);
      await page.keyboard.insertText(notes);
      await press('Enter');
    },
    text: (selector: string) => page.locator(selector).first().innerText(),
    texts: (selector: string) => page.locator(selector).allInnerTexts(),
    async violations() {
      await page.evaluate(`if (!window.axe) { ${axe.source} }`);
      const { violations } = await page.evaluate('axe.run()');
      return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
    },
  };
}

test('a whole review by keyboard, from the conflict to the gate', async () => {
  const box = reviewable();
  const before = box.read('plan.cgd.md');
  const server = await box.serve();
  const { page, press, answer, text, texts, complaints } = await open(server.url);

  expect(await texts('#card blockquote p')).toEqual([
    'The fleet has 15 boats, and the bank takes them as security.',
    'The fleet has 12 boats, all serviced in our own yard.',
  ]);
  expect(await text('mark[aria-current]')).toContain('15 boats');
  expect(await text('mark.related')).toContain('12 boats');
  expect(await text('#documents .needs')).toBe('Needs 3 answers');

  await press('f');
  await page.fill('#sentence', CORRECTED);
  await page.waitForSelector('#preview ins');
  expect(await texts('#preview :is(del, ins)')).toEqual(['15', '12']);
  await answer('Enter', 'Asset register');

  await press('c', 'Enter');
  expect(await text('form [role=alert]')).toContain('Name the source');
  await press('Escape');
  await answer('r', 'Too high');
  expect(box.saved()).toEqual([
    [false, 'Asset register'],
    [false, 'Too high'],
  ]);
  await press('u');
  expect(box.saved()).toHaveLength(1);
  expect(await text('#claim-text')).toContain('$50M');

  await press('s');
  await answer('e', 'Gate counts');
  expect(await text('#card h2')).toBe('Needs 1 answer');
  await press('g');
  await answer('c', 'Forecast, sheet 2');

  await press('a', 'Enter');
  expect(await text('dialog .tag')).toBe('Will pass the gate');
  expect(await text('dialog .diff')).toContain(CORRECTED);
  await page.click('dialog summary');
  expect(await text('dialog details .diff')).toContain('hitl-status: REVIEWED');
  expect(box.read('plan.cgd.md')).toBe(before);

  await press('y');
  expect(await text('dialog h2')).toBe('The document passes the gate');
  await press('q');
  expect((await server.exited).status).toBe(0);
  expect(box.passes()).toBe(true);
  expect(box.read('plan.cgd.md')).toContain('season ticket *(estimated)*.');
  expect(complaints).toEqual([]);
});

test('evidence is shown and confirms nothing; round A is a list, and ignore comments are in sight', async () => {
  const box = reviewable({ survey: SURVEY }, { 'counts.txt': EVIDENCE });
  const { page, press, text, texts } = await open((await box.serve('--evidence', 'counts.txt')).url);
  expect(box.saved()).toEqual([]);
  expect(await text('#silenced')).toMatch(/Rent will reach.*fixed by the signed lease/s);
  expect(await text('#card .source')).toMatch(/churn was 6%.*counts\.txt:5/s);
  await press('f');
  expect(await page.inputValue('#sentence')).toBe('Customer churn was 6% in 2025.');

  await press('Escape', 's');
  expect(await texts('.quick cite')).toEqual(['counts.txt:1', 'counts.txt:3']);
  await press('2');
  expect(await text('#claim-text')).toContain('71%');
  await page.setViewportSize({ width: 800, height: 330 });
  await press('k');
  await page.getByText('Show the rest').waitFor();
  await press('c');
  expect(box.saved()).toEqual([]);

  await page.setViewportSize({ width: 800, height: 800 });
  await page.getByText('Confirm these 2').waitFor();
  await press('c');
  expect(box.saved()).toEqual([
    [true, 'counts.txt:1'],
    [true, 'counts.txt:3'],
  ]);
});

test('a killed server loses nothing, and the page says what to do', async () => {
  const box = reviewable();
  const server = await box.serve();
  const first = await open(server.url);
  await first.answer('c', 'Yard log');
  server.child.kill('SIGKILL');
  await server.exited;
  await first.answer('c', 'Forecast');
  expect(await first.text('#alert')).toContain('Run `clarity-gate review` again');
  expect(await first.page.inputValue('#notes')).toBe('Forecast');

  const second = await open((await box.serve()).url);
  expect(await second.text('#progress')).toBe('1 of 3 claims answered');
  await second.press('k');
  expect(await second.text('.given')).toContain('Yard log');
  await second.press('x');
  expect(box.saved()).toEqual([]);
});

test('a document that is edited after its diff was shown is reported and left alone', async () => {
  const box = reviewable({ plan: PLAN, guide: QUIET_DRAFT });
  const { press, answer, texts } = await open((await box.serve()).url);
  await answer('c', 'Yard log');
  await press('n');
  await answer('c', 'Read it all');
  await press('a');
  box.edit('plan.cgd.md', (cgd) => cgd.replace('own yard', 'own dock'));
  const edited = box.read('plan.cgd.md');
  await press('y');
  expect(await texts('.verdicts .tag')).toEqual([expect.stringContaining('changed during'), 'Passes the gate']);
  expect(box.read('plan.cgd.md')).toBe(edited);
  expect(box.saved()).toEqual([[true, 'Yard log']]);
});

test("a document's HTML, links and pictures stay text, and nothing is loaded", async () => {
  const draft = `# Notes <script>document.title = 'ran'</script>

<img src="/picture.png" onerror="document.title = 'ran'"> ![chart](/chart.png) [more](javascript:void(0))

<style>mark { display: none }</style>

<p hidden>61% of commuters like \`<b>bold</b>\` signs.</p>

48% of visitors ask for \`<i>maps</i>\`.
`;
  const server = await reviewable({ notes: draft }).serve();
  const { page, text, texts, requests, complaints } = await open(server.url);
  expect(await page.locator('#paper :is(script, style, img, b, i, a, [hidden]), #card :is(b, i)').count()).toBe(0);
  expect((await texts('mark')).join()).toContain('48% of visitors ask for <i>maps</i>');
  expect(await text('#paper')).toMatch(/Image not loaded: chart.*61% of commuters/s);
  expect(await page.title()).toBe('notes.cgd.md · Clarity Gate review');
  expect(new Set(requests.map((url) => new URL(url).pathname))).toEqual(
    new Set(['/', '/main.js', '/style.css', '/api/overview', '/api/document']),
  );
  expect(complaints).toEqual([]);

  const stranger = await open(new URL('/', server.url));
  expect(await stranger.text('#alert')).toContain('no valid token');
});

test.each([
  ['light', 1360],
  ['dark', 800],
])('every view passes the accessibility check: %s, %i px', async (colorScheme, width) => {
  const box = reviewable({ plan: PLAN, survey: SURVEY }, { 'counts.txt': EVIDENCE });
  const { url } = await box.serve('--evidence', 'counts.txt');
  const { page, press, answer, violations } = await open(url, { colorScheme, viewport: { width, height: 760 } });
  const views = {
    conflict: () => press('d'),
    correction: () => press('Escape', 'f', 'Backspace', 'Backspace'),
    'round A': () => press('Escape', 'n').then(() => answer('r', 'No')),
    answered: () => press('c', 'n', 'k', 'k'),
    keys: () => press('?'),
    diff: () => press('Escape', 'a'),
    result: () => press('y'),
  };
  for (const [view, reach] of Object.entries(views)) {
    await reach();
    expect(await violations(), view).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth'), view).toBe(width);
  }
});

test('a long list of claims is drawn a page at a time, and each can be reached', async () => {
  const nameOf = (index: number) =>
    `Port ${[...index.toString(5)].map((digit) => ['ba', 'ko', 'li', 'mu', 'ne'][digit]).join('')}`;
  const claims = Array.from(
    { length: 130 },
    (_, index) => `${10 + (index % 80)}% of shops in ${nameOf(index)} order weekly.`,
  );
  const { page, text } = await open((await reviewable({ ports: `# Ports\n\n${claims.join('\n\n')}\n` }).serve()).url);
  expect(await page.locator('#claims [data-state]').count()).toBe(100);
  await page.getByText('30 more claims').click();
  await page.getByText('claim 101 of 130').waitFor();
  expect(await text('mark[aria-current]')).toContain((await text('#claim-text p')).slice(0, -1));
  const { y } = await page.locator('mark[aria-current]').boundingBox();
  expect(y > 0 && y < 820).toBe(true);
});
