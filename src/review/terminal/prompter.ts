import { createInterface } from 'node:readline';
import * as clack from '@clack/prompts';
import { terminalText } from '../../document/escaping.js';

export interface Choice {
  key: string;
  label: string;
}

export interface TextQuestion {
  message: string;
  initial?: string;
  /** Says what is wrong with a reply, if anything. */
  fault(reply: string): string | undefined;
}

/** A question resolves to undefined when the reviewer cancels it, or the input ends. What is shown must be harmless already. */
export interface Prompter {
  show(title: string, lines: readonly string[]): void;
  say(line: string): void;
  choose(message: string, choices: readonly Choice[]): Promise<string | undefined>;
  ask(question: TextQuestion): Promise<string | undefined>;
  close(): void;
}

export function openPrompter(): Prompter {
  const isTerminal = process.stdin.isTTY && process.stdout.isTTY && process.env.TERM !== 'dumb';
  return isTerminal ? keyPrompter() : linePrompter();
}

function keyPrompter(): Prompter {
  clack.intro('Clarity Gate review');
  return {
    show: (title, lines) => clack.note(lines.join('\n'), title, { format: (line) => line }),
    say: (line) => clack.log.message(line),
    async choose(message, choices) {
      for (;;) {
        const options = choices.map(({ key, label }) => ({ value: key, label }));
        const key = await clack.selectKey({ message, options });
        if (clack.isCancel(key)) return undefined;
        if (choices.some((choice) => choice.key === key)) return key;
        clack.log.warn('That was not taken: Enter alone chooses nothing. Press one of the letters.');
      }
    },
    async ask(question) {
      const initialValue = terminalText(question.initial ?? '');
      const reply = await clack.text({
        message: question.message,
        initialValue,
        validate: (typed) => question.fault(typed ?? ''),
      });
      return typeof reply === 'string' ? reply : undefined;
    },
    close: () => clack.outro('The review is closed.'),
  };
}

/** A line of input for each reply: for pipes, and for terminals that cannot move the cursor. */
function linePrompter(): Prompter {
  const input = createInterface({ input: process.stdin, terminal: false });
  const lines = input[Symbol.asyncIterator]();
  const say = (line: string): void => void process.stdout.write(`${line}\n`);

  async function ask(question: TextQuestion): Promise<string | undefined> {
    const { message, initial } = question;
    for (;;) {
      say(initial ? `${message} [${terminalText(initial)}]` : message);
      const line = await lines.next();
      if (line.done) return undefined;
      const reply = line.value.trim() || (initial ?? '');
      const fault = question.fault(reply);
      if (fault === undefined) return reply;
      say(fault);
    }
  }

  return {
    show: (title, body) => say(['', title, ...body.map((line) => `  ${line}`.trimEnd())].join('\n')),
    say,
    ask,
    async choose(message, choices) {
      const keyOf = (reply: string): string | undefined =>
        choices.find(({ key, label }) => [key, label.toLowerCase()].includes(reply.toLowerCase()))?.key;
      const reply = await ask({
        message: `${message} ${choices.map(({ key, label }) => `(${key}) ${label}`).join(', ')}`,
        fault: (typed) => (keyOf(typed) ? undefined : 'Type one of the letters in brackets.'),
      });
      return reply === undefined ? undefined : keyOf(reply);
    },
    close: () => input.close(),
  };
}
