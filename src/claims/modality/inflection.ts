/** Past forms that the spelling rules do not give. */
const IRREGULAR_PAST: Readonly<Record<string, readonly string[]>> = {
  arise: ['arose', 'arisen'],
  become: ['became'],
  bring: ['brought'],
  cut: ['cut'],
  drive: ['drove', 'driven'],

  forecast: ['forecast', 'forecasted'],
  fuel: ['fueled', 'fuelled'],
  give: ['gave', 'given'],

  hurt: ['hurt'],

  lead: ['led'],
  make: ['made'],
  offset: ['offset'],

  shrink: ['shrank', 'shrunk'],
  speed: ['sped'],
  stand: ['stood'],
};
const DOUBLES_LAST_LETTER = new Set(['cut', 'spur', 'stem', 'confer', 'offset']);

/** A verb's base, -s, -ing and past forms. */
export function formsOf(verb: string): string[] {
  const endsInY = /[^aeiou]y$/.test(verb);
  const stem = DOUBLES_LAST_LETTER.has(verb) ? verb + verb.slice(-1) : verb.replace(/(?<!e)e$/, '');
  const present = endsInY ? `${verb.slice(0, -1)}ies` : verb + (/(?:s|sh|ch|x)$/.test(verb) ? 'es' : 's');
  const past = IRREGULAR_PAST[verb] ?? [endsInY ? `${verb.slice(0, -1)}ied` : `${stem}ed`];
  return [...new Set([verb, present, `${stem}ing`, ...past])];
}

/** The words of a list parted by white space. A trailing `~` stands for every form of a verb. */
export function wordSet(list: string): ReadonlySet<string> {
  const entries = list.trim().split(/\s+/);
  return new Set(entries.flatMap((entry) => (entry.endsWith('~') ? formsOf(entry.slice(0, -1)) : entry)));
}
