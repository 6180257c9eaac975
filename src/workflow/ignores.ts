import { oneLine } from '../document/escaping.js';
import type { CodeInfo, Fault } from '../document/finding.js';
import type { Comment, Document } from '../document/model.js';
import { contains, lastAtOrBefore, type Range } from '../document/range.js';
import { isTunable, lookUp } from './catalogue.js';
import { IGNORE_CODES } from './ignore-codes.js';

const DIRECTIVE = /^clarity-gate-ignore(-[\w-]*)?(?![\w-])([^:]*)(?::(.*))?$/;

interface Directive {
  comment: Comment;
  rules: CodeInfo[];
  reason: string;
  scope: Range;
  used: boolean;
}

/** A document's ignore comments. */
export class Ignores {
  readonly #faults: Fault[] = [];
  readonly #directives: Directive[] = [];
  /** For each rule: its directives by where they start, and the one among those so far that reaches furthest. */
  readonly #byRule = new Map<string, { starts: number[]; furthest: Directive[] }>();

  constructor(document: Document) {
    const comments = document.comments.filter(({ text }) => text.startsWith('clarity-gate-ignore'));
    if (comments.length === 0) return;
    const blockAfter = blockFinder(document);
    const open: Directive[] = [];
    for (const comment of comments) {
      const [, form = '', names = '', reason = ''] = DIRECTIVE.exec(oneLine(comment.text)) ?? [];
      if (form === '-end') {
        const started = open.pop();
        if (started)
          this.#directives.push({ ...started, scope: { start: started.scope.start, end: comment.range.start } });
        else this.#refuse(comment, 'This range was never started.');
        continue;
      }
      const directive = this.#read(comment, form, names, reason.trim());
      if (form === '-start') open.push(directive);
      else if (form === '-file')
        this.#directives.push({ ...directive, scope: { start: 0, end: document.text.length } });
      else this.#directives.push({ ...directive, scope: blockAfter(comment.range) });
    }
    for (const { comment, rules } of open) {
      if (rules.length > 0)
        this.#refuse(comment, 'This range has no <!-- clarity-gate-ignore-end -->, so it silences nothing.');
    }
    this.#index();
  }

  /** The reason that a comment gives for silencing this rule at this offset, if one does. */
  reasonFor(rule: string, offset: number): string | undefined {
    const index = this.#byRule.get(rule);
    const directive = index?.furthest[lastAtOrBefore(index.starts, offset)];
    if (!directive || offset >= directive.scope.end) return undefined;
    directive.used = true;
    return directive.reason;
  }

  /** Comments that are invalid, and those that went unused although all their rules ran. */
  faults(didRun: (rule: CodeInfo) => boolean): Fault[] {
    const unused = this.#directives.filter(({ used, rules }) => !used && rules.length > 0 && rules.every(didRun));
    return [
      ...this.#faults,
      ...unused.map(({ comment, rules }) => ({
        info: IGNORE_CODES['W-IG01'],
        range: comment.range,
        message: `This comment silences no ${rules.map(({ rule }) => rule).join(' or ')} finding.`,
      })),
    ];
  }

  /** An invalid comment gives a directive with no rules. */
  #read(comment: Comment, form: string, names: string, reason: string): Directive {
    const named = names.split(/[\s,]+/).filter(Boolean);
    const rules = named.flatMap((name) => lookUp(name) ?? []);
    const unknown = named.find((name) => !lookUp(name));
    const fixed = rules.find((rule) => !isTunable(rule));
    let fault: string | undefined;
    if (!['', '-start', '-file'].includes(form))
      fault = `There is no "${form}" form; there are -start, -end and -file.`;
    else if (named.length === 0) fault = 'This comment names no rule.';
    else if (unknown) fault = `No rule is called "${unknown}".`;
    else if (fixed) fault = `${fixed.code} is a check of the format, and cannot be silenced.`;
    else if (reason === '') fault = 'This comment gives no reason after a colon.';
    if (fault) this.#refuse(comment, fault);
    return { comment, rules: fault ? [] : rules, reason, scope: comment.range, used: false };
  }

  #refuse(comment: Comment, message: string): void {
    this.#faults.push({ info: IGNORE_CODES['W-IG02'], range: comment.range, message });
  }

  #index(): void {
    for (const directive of this.#directives.toSorted((a, b) => a.scope.start - b.scope.start)) {
      for (const { rule } of directive.rules) {
        const index = this.#byRule.get(rule) ?? { starts: [], furthest: [] };
        const rival = index.furthest.at(-1);
        index.starts.push(directive.scope.start);
        index.furthest.push(rival && rival.scope.end >= directive.scope.end ? rival : directive);
        this.#byRule.set(rule, index);
      }
    }
  }
}

/** Finds what a comment silences: the block whose line it shares, or else the next paragraph, heading, list or table. */
function blockFinder({ blocks, lines }: Document): (comment: Range) => Range {
  const starts = blocks.map(({ range }) => range.start);
  return (comment) => {
    const index = lastAtOrBefore(starts, comment.start);
    const [before, next] = [blocks[index], blocks[index + 1]];
    if (before && lines.lineOf(before.range.end) >= lines.lineOf(comment.start)) return before.range;
    if (!next) return comment;
    const container = next.cell?.table ?? next.item?.list;
    if (!container || contains(container.range, comment)) return next.range;
    // A comment between two bullets ends the list there, but its author meant the next bullet alone.
    return before?.item && next.item && lines.lineOf(comment.start) === lines.lineOf(before.range.end) + 1
      ? next.item.range
      : container.range;
  };
}
