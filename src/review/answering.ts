// The four answers, in the words that the page and the terminal prompt share.
import type { Answer } from '../workflow/queue/model.js';
import type { Action, ClaimView } from './api.js';

/** How many claims of round A are shown at once: few enough to be read before they are confirmed together. */
export const ROUND_A_LENGTH = 6;

interface ActionWording {
  key: string;
  label: string;
  done: string;
  /** What the note is for. */
  question: string;
  example: string;
  effect: string;
  /** What is said when the note is left empty; undefined if it may be. */
  missing?: string;
}

const ACTIONS: Record<Action, ActionWording> = {
  confirm: {
    key: 'c',
    label: 'Confirm',
    done: 'Confirmed',
    question: 'Where did you check it?',
    example: 'A report and its page, a link, a record',
    effect: 'This is recorded as the source, under your name.',
    missing: 'Name the source that you checked. If you have none, skip the claim.',
  },
  estimate: {
    key: 'e',
    label: 'Mark as estimate',
    done: 'Marked as an estimate',
    question: 'What is the estimate based on?',
    example: 'A model, a sample, whose judgement',
    effect: 'The document will say (estimated) here.',
    missing: 'Say what the estimate rests on. If you do not know, skip the claim.',
  },
  correct: {
    key: 'f',
    label: 'Fix the sentence',
    done: 'Corrected',
    question: 'Where did you check the new sentence?',
    example: 'A report and its page, a link, a record',
    effect: 'The new sentence replaces the old one, and counts as confirmed.',
    missing: 'Name the source of the new sentence.',
  },
  refute: {
    key: 'r',
    label: 'Refute',
    done: 'Refuted',
    question: 'Why is it wrong? (optional)',
    example: 'A note for the author',
    effect: 'It is marked as refuted, and the document is held until it is changed.',
  },
};

const CONFLICT: Partial<Record<Action, Partial<ActionWording>>> = {
  confirm: {
    question: 'What shows that both passages hold?',
    effect: 'Both stay as they are. If the other one is wrong, skip this and have the author change it.',
  },
};

const SIGN_OFF: Partial<Record<Action, Partial<ActionWording>>> = {
  confirm: {
    label: 'Sign off',
    done: 'Signed off',
    question: 'What did you check?',
    example: 'Read it all; opened two of its sources',
    effect: 'You vouch for the whole document, under your name.',
    missing: 'Say what you read and checked.',
  },
  refute: {
    label: 'Decline',
    done: 'Declined',
    question: 'What must change? (optional)',
    effect: 'The document is held until it is changed.',
  },
};

export function wordingOf(action: Action, claim: Pick<ClaimView, 'kind' | 'isConflict' | 'related'>): ActionWording {
  return {
    ...ACTIONS[action],
    ...(claim.isConflict && claim.related.length > 0 && CONFLICT[action]),
    ...(claim.kind === 'sign-off' && SIGN_OFF[action]),
  };
}

export function actionOf({ response, correction }: Answer): Action | undefined {
  if (response === null) return undefined;
  if (response === false) return correction === undefined ? 'refute' : 'correct';
  return response === true ? 'confirm' : 'estimate';
}

export function answerOf(action: Action, notes: string, correction?: string): Answer {
  const response = action === 'estimate' ? 'estimated' : action === 'confirm';
  return { response, notes: notes.trim() || undefined, correction };
}

/** Why a correction cannot be taken, if it cannot. */
export function correctionFault(correction: string, { text }: Pick<ClaimView, 'text'>): string | undefined {
  const words = (sentence: string): string =>
    sentence
      .replace(/\s+/g, ' ')
      .trim()
      .replace(/[.!?]$/, '');
  if (words(correction) === '') return 'Write the right sentence. To reject the claim without one, refute it.';
  return words(correction) === words(text)
    ? 'The sentence is unchanged. Change it, or give another answer.'
    : undefined;
}

export function evidenceHeading({ verdict, stale }: NonNullable<ClaimView['evidence']>): string {
  const heading = {
    supported: 'The evidence supports it',
    partial: 'The evidence supports part of it',
    contradicted: 'The evidence contradicts it',
    unverified: 'The evidence does not settle it',
  }[verdict];
  return stale ? `${heading}, but is over a year old` : heading;
}
