// Takes fixtures/plan.md from draft to gate in a scratch folder, showing each command and its real output.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import colours from 'picocolors';
import { parseDocument } from 'yaml';

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));

/** What a reviewer might answer, by a few words of the claim. */
const ANSWERS = {
  '150 bikes': {
    response: false,
    correction: 'The fleet has 120 bikes, and the bank has agreed to take them as security for the loan.',
  },
  '$2.4M': { response: 'estimated' },
  '64%': { response: true, notes: 'courier survey, table 3' },
};

const folder = mkdtempSync(join(tmpdir(), 'clarity-gate-demo-'));
const read = (name) => readFileSync(join(folder, name), 'utf8');
const write = (name, text) => writeFileSync(join(folder, name), text);
const step = (title) => console.log(`\n${colours.bold(title)}\n`);

function run(command, expectedStatus = 0) {
  console.log(colours.cyan(`$ clarity-gate ${command}`));
  const { status } = spawnSync(process.execPath, [CLI, ...command.split(' ')], { cwd: folder, stdio: 'inherit' });
  if (status === expectedStatus) return;
  console.error(`The demo expected exit ${expectedStatus}, and got ${status}.`);
  process.exit(1);
}

function showMarkedLines() {
  const [body] = read('plan.cgd.md').split('\n---\n')[1].split('## HITL Verification Record');
  console.log();
  for (const line of body.split('\n').filter((text) => /\*\(|\[source:/.test(text))) console.log(`  ${line}`);
}

function answerQueue() {
  const queue = parseDocument(read('queue.yaml'));
  for (const claim of queue.getIn(['documents', 0, 'claims']).items) {
    const text = claim.get('text');
    const [, answer] = Object.entries(ANSWERS).find(([words]) => text.includes(words));
    console.log(`  ${text}`);
    for (const [key, value] of Object.entries(answer)) {
      claim.set(key, value);
      console.log(colours.green(`    ${key}: ${value}`));
    }
  }
  write('queue.yaml', queue.toString());
}

copyFileSync(new URL('../fixtures/plan.md', import.meta.url), join(folder, 'plan.md'));

step('1. Check the draft.');
run('verify plan.md', 1);

step('2. Mark its claims in a copy, and queue them. The gate holds that copy.');
run('process plan.md --hitl-queue queue.yaml');
run('check-ingestable plan.cgd.md', 1);
showMarkedLines();

step('3. A person answers, with `clarity-gate review` or in queue.yaml. The demo fills in made-up answers.');
answerQueue();

step('4. Apply the answers. The gate opens.');
run('apply-hitl queue.yaml --reviewer demo');
run('check-ingestable plan.cgd.md');
showMarkedLines();

step('5. Change one figure after the review. The gate shuts.');
write('edited.cgd.md', read('plan.cgd.md').replace('Keep 90%', 'Keep 99%'));
run('check-ingestable edited.cgd.md', 1);

console.log(`\nThe files are in ${folder}`);
