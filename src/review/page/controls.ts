import type { Answer } from '../../workflow/queue/model.js';
import type { ClaimView } from '../api.js';

/** What the parts of the page can ask for. */
export interface Controls {
  /** `done` is announced when the answers are on disk. */
  answer(answers: (Answer & { id: string })[], done: string): void;
  /** `alone` picks a claim of round A out of its list. */
  show(claim: ClaimView | undefined, alone?: boolean): void;
  open(path: string): void;
  skip(): void;
  undo(): void;
  restart(): void;
  /** Scrolls the document to a highlight. */
  reveal(place: string): void;
  showChanges(): void;
  finish(): void;
}
