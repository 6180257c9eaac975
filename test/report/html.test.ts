import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../support/browser.js';
import { sandbox } from '../support/cli.js';
import { fileOf, findingIn, flagged, FORECAST, relatedIn, render } from './support.js';

let browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

async function open(html: string, options = {}) {
  const page = await browser.newPage(options);
  const [requests, complaints] = [[], []];
  page.on('request', (request) => requests.push(request.url()));
  page.on('console', (message) => complaints.push(message.text()));
  await page.goto(pathToFileURL(sandbox({ 'report.html': html }).path('report.html')).href);
  return { page, requests, complaints };
}

const warning = { severity: 'warning', point: 9 };
const corpus = [
  flagged(
    FORECAST,
    '$50M',
    { ...warning, related: [relatedIn(FORECAST, '2031')] },
    { path: 'mild.md', kind: 'cgd', pending: 1 },
  ),
  fileOf(FORECAST, [findingIn(FORECAST, FORECAST), findingIn(FORECAST, 'Revenue', warning)], {
    path: `${'deep/'.repeat(30)}worst.md`,
  }),
  fileOf('', [], { path: 'clean.md' }),
];

test('shows coverage, the chart, the worst documents and each finding in context', async () => {
  const { page, requests, complaints } = await open(
    await render('html', corpus, { summary: { claims: 8, qualified: 6 } }),
  );
  expect(await page.locator('.value').allTextContents()).toEqual(['75%', '3', '3', '0']);
  const widths = await page
    .locator('#by-point rect')
    .evaluateAll((bars) => bars.map((bar) => bar.getBBox().width).filter(Boolean));
  expect(widths[1] / widths[0]).toBeCloseTo(2, 1);
  expect(await page.locator('#worst a').allTextContents()).toEqual([corpus[1].path, 'mild.md']);
  expect(await page.locator('mark').allTextContents()).toEqual([FORECAST, 'Revenue', '$50M', '2031']);

  await page.locator('#show-error').check();
  expect(await page.locator('.finding:visible').count()).toBe(1);
  expect(await page.locator('.document:visible').count()).toBe(1);
  await page.locator('#show-point-9').check();
  expect(await page.locator('.finding:visible').count()).toBe(2);
  expect({ requests: requests.length, complaints }).toEqual({ requests: 1, complaints: [] });
});

test.each([
  ['light', 1280, 'rgb(245, 246, 248)'],
  ['dark', 360, 'rgb(17, 19, 24)'],
])('is accessible in %s colours at %i pixels', async (colorScheme, width, background) => {
  const { page } = await open(await render('html', corpus), { colorScheme, viewport: { width, height: 800 } });
  expect(await page.evaluate('getComputedStyle(document.body).backgroundColor')).toBe(background);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run()');
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
});

test("a document's words stay text, and the policy would stop a script", async () => {
  const hostile = `"><img src=x><script>document.title = 'ran'</script>`;
  const more = { message: hostile, suggestion: hostile, where: hostile, origin: hostile, rule: hostile };
  const html = await render('html', [flagged(hostile, hostile, more, { path: hostile, kind: 'cgd' })], {
    summary: { failures: [hostile] },
  });
  const { page } = await open(html);
  expect(await page.locator('img, script').count()).toBe(0);
  expect(await page.locator('mark').textContent()).toBe(hostile);
  const tampered = await open(html.replace('</main>', `</main><script>document.title = 'ran'</script>`));
  expect(await tampered.page.title()).toMatch(/^Clarity Gate/);
});

test('a huge corpus gives a bounded page, with the worst documents and full counts', async () => {
  const finding = findingIn(FORECAST, FORECAST);
  const files = Array.from({ length: 3000 }, (_, index) =>
    fileOf(FORECAST, Array(index === 2500 ? 5000 : 12).fill(finding), { path: `${index}.md` }),
  );
  const html = await render('html', files);
  expect(html.length).toBeLessThan(2_000_000);
  expect(html.match(/<li class="finding/g)).toHaveLength(2000);
  expect(/<h3>(.*?)</.exec(html)?.[1]).toBe('2500.md');
  expect(html.replace(/\s+/g, ' ')).toContain(
    '2,000 of 40,988 findings, from the worst 200 of 3,000 flagged documents',
  );
  expect(html).toContain('4,990 more findings in this document left out');
});
