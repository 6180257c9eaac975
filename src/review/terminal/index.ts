import { ClarityGateError } from '../../document/errors.js';
import { countOf, terminalText } from '../../document/escaping.js';
import { unifiedDiff } from '../../workflow/diff.js';
import { isAnswered, type Answer } from '../../workflow/queue/model.js';
import { answerOf, correctionFault, ROUND_A_LENGTH, wordingOf } from '../answering.js';
import type { Action, ClaimView, DocumentView } from '../api.js';
import { previewCorrection, type Change } from '../changes.js';
import type { Session } from '../session.js';
import { openPrompter, type Choice, type Prompter } from './prompter.js';
import { claimLines, diffText, previewLines, roundALines, silencedLines } from './wording.js';

const SKIP = { key: 's', label: 'Skip' };
const UNDO = { key: 'u', label: 'Undo' };
const QUIT = { key: 'q', label: 'Quit' };

/** One claim, or a short list of round A. */
interface Step {
  view: DocumentView;
  claims: ClaimView[];
}

type Move = 'next' | 'again' | 'undo' | 'quit';

export async function reviewAtPrompt(session: Session, onFailure: (error: ClarityGateError) => void): Promise<void> {
  const prompter = openPrompter();
  try {
    await new Walk(session, prompter).run();
    await offerToApply(session, prompter, onFailure);
  } finally {
    prompter.close();
  }
}

class Walk {
  readonly #session: Session;
  readonly #prompter: Prompter;
  readonly #introduced = new Set<DocumentView>();
  /** The steps that were answered, the latest last. */
  readonly #history: Step[] = [];
  #steps: Step[] = [];

  constructor(session: Session, prompter: Prompter) {
    this.#session = session;
    this.#prompter = prompter;
  }

  async run(): Promise<void> {
    for (const { path, pending, answered } of (await this.#session.overview()).documents)
      if (pending > answered) this.#steps = this.#steps.concat(stepsOf((await this.#session.view(path)).view));

    for (let index = 0; ;) {
      const step = this.#steps[index];
      const move = await (step ? this.#take(step) : this.#lastChance());
      if (move === 'quit') return;
      if (move === 'next') index += 1;
      if (move === 'undo') index = (await this.#unlessRefused(() => this.#undo())) ?? index;
    }
  }

  async #take(step: Step): Promise<Move> {
    const { view, claims } = step;
    if (claims.every(({ answer }) => isAnswered(answer))) return 'next';
    if (!this.#introduced.has(view) && view.silenced.length > 0)
      this.#prompter.show(
        terminalText(`${view.summary.path}: the author silenced these findings`),
        silencedLines(view.silenced),
      );
    this.#introduced.add(view);
    const ask = (): Promise<Move> =>
      claims.length === 1 && claims[0] ? this.#askOne(step, claims[0]) : this.#askList(step);
    return (await this.#unlessRefused(ask)) ?? 'again';
  }

  async #unlessRefused<T>(work: () => Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof ClarityGateError)) throw error;
      this.#prompter.say(terminalText(`Not saved. ${error.describe()}`));
      return undefined;
    }
  }

  async #askOne(step: Step, claim: ClaimView): Promise<Move> {
    const { summary, claims } = step.view;
    const title = `${summary.path} · ${claims.indexOf(claim) + 1} of ${claims.length} · round ${claim.round} · ${claim.label}`;
    this.#prompter.show(terminalText(title), claimLines(claim));
    const key = await this.#choose(
      'Your answer?',
      claim.actions.map((action) => wordingOf(action, claim)),
    );
    const action = claim.actions.find((one) => wordingOf(one, claim).key === key);
    if (!action) return moveOf(key);
    const answer = await this.#askDetails(action, claim);
    if (!answer) return 'again';
    await this.#save(step, () => answer);
    this.#history.push(step);
    this.#prompter.say(`${wordingOf(action, claim).done}, and saved.`);
    return 'next';
  }

  async #askList(step: Step): Promise<Move> {
    const { view, claims } = step;
    this.#prompter.show(terminalText(`${view.summary.path} · round A · each has a source`), roundALines(claims));
    const key = await this.#choose('Does each say what its source says?', [
      { key: 'c', label: `Confirm these ${claims.length}` },
      { key: 'o', label: 'One at a time' },
    ]);
    if (key === 'o') {
      this.#steps.splice(this.#steps.indexOf(step), 1, ...claims.map((claim) => ({ view, claims: [claim] })));
      return 'again';
    }
    if (key !== 'c') return moveOf(key);
    await this.#save(step, ({ knownSource = '' }) => answerOf('confirm', knownSource));
    this.#history.push(step);
    this.#prompter.say('Confirmed, and saved.');
    return 'next';
  }

  async #askDetails(action: Action, claim: ClaimView): Promise<Answer | undefined> {
    let correction: string | undefined;
    if (action === 'correct') {
      const initial = claim.evidence?.correction ?? claim.text;
      correction = await this.#prompter.ask({
        message: 'The right sentence:',
        initial,
        fault: (reply) => correctionFault(reply, claim),
      });
      if (correction === undefined) return undefined;
      this.#prompter.show('Preview', previewLines(previewCorrection(claim.text, correction)));
    }
    const { question, missing, effect } = wordingOf(action, claim);
    this.#prompter.say(effect);
    const notes = await this.#prompter.ask({
      message: question,
      initial: action === 'confirm' ? claim.knownSource : undefined,
      fault: (reply) => (reply.trim() === '' ? missing : undefined),
    });
    return notes === undefined ? undefined : answerOf(action, notes, correction);
  }

  #choose(message: string, choices: readonly Choice[]): Promise<string | undefined> {
    return this.#prompter.choose(message, [...choices, SKIP, ...(this.#history.length > 0 ? [UNDO] : []), QUIT]);
  }

  /** The last answer can be taken back like any other. */
  async #lastChance(): Promise<Move> {
    if (this.#history.length === 0) return 'quit';
    const key = await this.#prompter.choose('That was the last claim.', [{ key: 'd', label: 'See the diff' }, UNDO]);
    return key === UNDO.key ? 'undo' : 'quit';
  }

  /** Takes back the latest answer, and says at which step to go on. */
  async #undo(): Promise<number> {
    const step = this.#history.at(-1);
    if (!step) return 0;
    await this.#save(step, () => ({ response: null }));
    this.#history.pop();
    this.#prompter.say('The last answer was taken back.');
    return this.#steps.indexOf(step);
  }

  async #save({ view, claims }: Step, answerFor: (claim: ClaimView) => Answer): Promise<void> {
    const { path, version } = view.summary;
    await this.#session.answer({
      path,
      version,
      answers: claims.map((claim) => ({ ...answerFor(claim), id: claim.id })),
    });
    for (const claim of claims) claim.answer = answerFor(claim);
  }
}

function stepsOf(view: DocumentView): Step[] {
  const steps: Step[] = [];
  for (const claim of view.claims.filter(({ answer }) => !isAnswered(answer))) {
    const list = steps.at(-1)?.claims;
    if (claim.round === 'A' && list?.[0]?.round === 'A' && list.length < ROUND_A_LENGTH) list.push(claim);
    else steps.push({ view, claims: [claim] });
  }
  return steps;
}

function moveOf(key: string | undefined): Move {
  if (key === SKIP.key) return 'next';
  return key === UNDO.key ? 'undo' : 'quit';
}

async function offerToApply(
  session: Session,
  prompter: Prompter,
  onFailure: (error: ClarityGateError) => void,
): Promise<void> {
  if (session.counts.answered === 0) return;
  const failuresIn = (changes: readonly Change[]): ClarityGateError[] =>
    changes.flatMap((one) => ('error' in one ? [one.error] : []));
  const reported = new Set(session.problems.map((problem) => problem.describe()));
  const report = (changes: readonly Change[]): void => {
    for (const error of failuresIn(changes).filter((one) => !reported.has(one.describe()))) {
      reported.add(error.describe());
      onFailure(error);
    }
  };

  const { id, changes } = await session.plan();
  const diffs = changes
    .flatMap((change) => ('applied' in change ? [change.applied] : []))
    .map(({ path, before, text }) => unifiedDiff(path, before, text))
    .filter(Boolean);
  for (const diff of diffs) prompter.say(diffText(diff));
  report(changes);
  if (diffs.length === 0) return;
  const key = await prompter.choose(`Write these changes to ${countOf(diffs.length, 'document')}?`, [
    { key: 'y', label: 'Yes' },
    { key: 'n', label: 'Not now' },
  ]);
  if (key === 'y') report(await session.apply(id));
}
