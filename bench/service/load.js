// The documents, and the caller who sends them.
import { Agent, request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { smallDraft } from '../speed/documents.js';
import { BenchError } from '../speed/measure.js';

export const DOCUMENT_BYTES = 10_000;
export const BATCH_ITEMS = 500;
const agent = new Agent({ keepAlive: true });

const DRAFTS = Array.from({ length: 200 }, (_, draft) => {
  let text = '';
  for (let part = 0; text.length < DOCUMENT_BYTES; part++) text += `${smallDraft(draft * 100 + part)}\n`;
  return text;
});
let serial = 0;

/** No two are the same, so that nothing can be answered from a cache, and whatever is kept shows as growth. */
export const nextDocument = () => `${DRAFTS[serial % DRAFTS.length]}This is copy ${serial++}.\n`;

function call(url, body) {
  return new Promise((resolve, reject) => {
    const options = { agent, method: body ? 'POST' : 'GET', headers: { 'content-type': 'application/json' } };
    const fail = (cause) => reject(new BenchError(`${url} failed: ${cause}`));
    request(url, options, (response) => {
      const chunks = [];
      response.on('data', (chunk) => chunks.push(chunk)).on('error', fail);
      response.on('end', () => (response.statusCode < 300 ? resolve : fail)(Buffer.concat(chunks)));
    })
      .on('error', fail)
      .end(body && JSON.stringify(body));
  });
}

/** Has `count` documents verified, `atOnce` at a time, and gives the milliseconds that each took. */
export async function verifyMany(url, count, atOnce) {
  const times = [];
  let left = count;
  const caller = async () => {
    while (left-- > 0) {
      const start = performance.now();
      const report = await call(`${url}/v1/verify`, { text: nextDocument() });
      times.push(performance.now() - start);
      if (!report.includes('"code"')) throw new BenchError('A document full of claims got no finding.');
    }
  };
  await Promise.all(Array.from({ length: atOnce }, caller));
  return times;
}

/** Has `count` documents gated in batches, and reads every result. Gives the bytes of the results. */
export async function gateInBatches(url, count) {
  const jobs = [];
  for (let left = count; left > 0; left -= BATCH_ITEMS) {
    const items = Array.from({ length: Math.min(left, BATCH_ITEMS) }, () => ({ text: nextDocument() }));
    jobs.push(`${url}/v1/jobs/${JSON.parse(await call(`${url}/v1/batch`, { items })).id}`);
  }
  let bytes = 0;
  for (const job of jobs) {
    while (JSON.parse(await call(`${job}?limit=0`)).status !== 'done') await sleep(50);
    for (let offset = 0; offset !== null;) {
      const body = await call(`${job}?offset=${offset}`);
      const { results, nextOffset } = JSON.parse(body);
      if (!results.every(({ result }) => result?.rewrite)) throw new BenchError('An item of a batch failed.');
      [offset, bytes] = [nextOffset, bytes + body.length];
    }
  }
  return bytes;
}
