import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const OFFLINE = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
const onPath = (name: string) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));

/** Starts the Chromium that CLARITY_GATE_CHROMIUM names, or the one on PATH. */
export function launchBrowser() {
  const named = process.env.CLARITY_GATE_CHROMIUM || 'chromium';
  const executablePath = [named, ...[named, 'chromium-browser', 'google-chrome'].flatMap(onPath)].find(existsSync);
  if (!executablePath) throw new Error('No Chromium found. Run `npm run test:setup`, or set CLARITY_GATE_CHROMIUM.');
  return chromium.launch({ executablePath, args: OFFLINE });
}
