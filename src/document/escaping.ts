/** Control characters, and the marks that reorder text on a screen. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** Users' text for a terminal: one line, in which nothing can move the cursor or change colours. */
export function terminalText(text: string): string {
  return text.replace(UNPRINTABLE, (character) => (/\s/.test(character) ? ' ' : '\ufffd'));
}

/** Users' text for a Markdown line or table cell. It renders as it was typed, and opens no mark-up, tag or comment. */
export function markdownText(text: string): string {
  return terminalText(oneLine(text))
    .replace(/[\\`*[\]|]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|~(?=~)|(?<=~)~|&(?=#?\w+;)|\{(?=[{%/])/gu, '\\$&')
    .replaceAll('<', '&lt;')
    .replaceAll('-->', '--&gt;')
    .replace(/^[#>+=:!-]|(?<=^\d{1,9})[.)](?= |$)/, '\\$&');
}

export function htmlText(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A word for a command that we suggest, safe to paste into a POSIX shell. */
export function shellWord(text: string): string {
  const word = text.startsWith('-') && text !== '-' ? `./${text}` : text;
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${terminalText(word).replaceAll("'", `'\\''`)}'`;
}

/** With commas. `toLocaleString` would first load the locale data, which takes longer than checking a page. */
export function wholeNumberText(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${wholeNumberText(count)} ${count === 1 ? noun : plural}`;
}
