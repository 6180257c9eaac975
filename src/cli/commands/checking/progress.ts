import { countOf } from '../../../document/escaping.js';

/** A run that is over sooner needs no bar. */
const FIRST_DRAW_MS = 1000;
const REDRAW_MS = 100;
const BAR_CELLS = 20;
const CLEAR_LINE = '\r\x1b[K';

function timeText(seconds: number): string {
  return seconds < 90 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;
}

/** A line on a terminal's standard error. It leaves the cursor and line wrap alone, so a killed run breaks nothing. */
export class Progress {
  readonly #total: number;
  readonly #start = Date.now();
  #nextDraw = this.#start + FIRST_DRAW_MS;
  #done = 0;
  #isShown = false;

  static isWanted(total: number): boolean {
    return total > 1 && process.stderr.isTTY && process.env.TERM !== 'dumb';
  }

  constructor(total: number) {
    this.#total = total;
  }

  advance(): void {
    this.#done++;
    const now = Date.now();
    if (now < this.#nextDraw) return;
    this.#nextDraw = now + REDRAW_MS;
    const share = this.#done / this.#total;
    const bar = '█'.repeat(Math.floor(share * BAR_CELLS)).padEnd(BAR_CELLS, '░');
    const left = timeText(((now - this.#start) / 1000) * (1 / share - 1));
    const line = `${bar} ${this.#done.toLocaleString('en-US')} of ${countOf(this.#total, 'file')}, ${left} left`;
    process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    this.#isShown = true;
  }

  /** Makes room for other output. The next step draws the bar again. */
  clear(): void {
    if (!this.#isShown) return;
    process.stderr.write(CLEAR_LINE);
    this.#isShown = false;
    this.#nextDraw = 0;
  }
}
