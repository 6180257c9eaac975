import { STANCES, type Stance } from './vocabulary.js';

/** Of several stances in one text, the least certain prevails. */
const STANCE_ORDER = ['doubt', 'aim', 'future'] as const;
const AIMING = [
  '(?:plans?|planning|wants?|seeks?|tries|tried|trying|offered|in talks) to',
  '(?:applied|applying|waiting) for',
  'working (?:on|towards?)',
  'considering|exploring|negotiating|pursuing|seeking|awaiting',
].join('|');
const FORESEEING = '(?:is|are) (?:set|scheduled|going|due) to|on track to';
const ALLEGING = '(?:claim(?:s|ed)|allege[sd]) that';
const CUE = new RegExp(String.raw`\b(?:(${AIMING})|(${FORESEEING})|(${ALLEGING}))\b|\p{L}+`, 'giu');

/** The words of a text that make it a doubt, an aim or a forecast. */
export function stanceCuesIn(text: string): { stance: Stance; word: string; end: number }[] {
  return [...text.matchAll(CUE)].flatMap(({ 0: written, 1: aiming, 2: foreseeing, 3: alleging, index }) => {
    const word = alleging ? 'allegedly' : written.toLowerCase();
    const stance = aiming ? 'aim' : foreseeing ? 'future' : STANCE_ORDER.find((one) => STANCES[one].has(word));
    const isName = index > 0 && /^(?:May|Will)$/.test(written);
    return stance && !isName ? { stance, word, end: index + written.length } : [];
  });
}

export function stanceOf(text: string): Stance | undefined {
  const cues = stanceCuesIn(text);
  return STANCE_ORDER.find((stance) => cues.some((cue) => cue.stance === stance));
}
