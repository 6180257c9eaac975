// The benchmark's scratch folder, and what it fetches into it.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(PROJECT, 'dist/cli.js');
export const WORK = join(PROJECT, 'bench/.work');

/** The Markdown inside these packages is the corpus of manuals. */
const MANUALS = {
  serverless: '3.40.0',
  fastify: '5.12.10',
  npm: '10.9.11',
  undici: '7.30.5',
  pino: '10.4.0',
  commander: '14.0.3',
  ajv: '8.20.0',
};

/** Later versions of markdownlint-cli2 need Node 22. */
export const PEERS = { 'markdownlint-cli2': '0.22.1', textlint: '15.8.0', 'textlint-rule-write-good': '2.0.0' };

function run(command, args, cwd) {
  // On Windows, npm is a batch file.
  const shell = process.platform === 'win32';
  return execFileSync(command, args, { cwd, shell, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

/** An empty folder in the scratch folder, with these files in it. `files` is any iterable of [path, text]. */
export function folderWith(name, files = []) {
  const folder = join(WORK, name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

/** Fills a folder, unless an earlier run has finished doing so for the same versions. */
function fetchedOnce(name, versions, fill) {
  const stamp = join(WORK, `${name}.json`);
  const wanted = JSON.stringify(versions);
  if (!existsSync(join(WORK, name)) || !existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
    console.error(`Fetching the ${name}…`);
    rmSync(stamp, { force: true });
    fill(folderWith(name));
    writeFileSync(stamp, wanted);
  }
  return join(WORK, name);
}

/** The folder of the manuals. Their packages are unpacked, never installed or run. */
export function manuals() {
  return fetchedOnce('manuals', MANUALS, (corpus) => {
    const packs = folderWith('packs');
    for (const [name, version] of Object.entries(MANUALS)) {
      run('tar', ['-xzf', run('npm', ['pack', '--silent', `${name}@${version}`], packs).trim()], packs);
      const unpacked = join(packs, name);
      renameSync(join(packs, 'package'), unpacked);
      for (const path of globSync('**/*.md', { cwd: unpacked, ignore: ['**/node_modules'] })) {
        mkdirSync(dirname(join(corpus, name, path)), { recursive: true });
        copyFileSync(join(unpacked, path), join(corpus, name, path));
      }
    }
    rmSync(packs, { recursive: true });
  });
}

/** The script of a peer's command. */
export function peer(name) {
  const folder = fetchedOnce('peers', PEERS, (peers) => {
    writeFileSync(join(peers, 'package.json'), JSON.stringify({ private: true, dependencies: PEERS }));
    run('npm', ['install', '--silent', '--ignore-scripts', '--no-audit', '--no-fund'], peers);
  });
  const home = join(folder, 'node_modules', name);
  return join(home, JSON.parse(readFileSync(join(home, 'package.json'), 'utf8')).bin[name]);
}
