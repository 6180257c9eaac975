import { amountsAgree } from '../../claims/quantities/compare.js';
import { groupBy } from '../../claims/quantities/group-by.js';
import type { Fact } from './model.js';

export interface Conflict {
  fact: Fact;
  /** The facts that contradict it. */
  rivals: [Fact, ...Fact[]];
}

/** A fact is compared with this many values of its own circle, and as many of all, so the work stays linear. */
const MAX_WITNESSES = 12;
/** What has more values than this among peers is an attribute of many things, such as each project's own budget. */
const MAX_VALUES = 4;
/** Where two figures are not given at the same rate, a wider gap than this is a month against a year, or a seat against a team. */
const MAX_RATIO_AT_OTHER_RATE = 3;
/** A value that this many times as many documents give is left alone, and the finding goes on the rest. */
const CLEAR_MAJORITY = 2;

const agree = (a: Fact, b: Fact): boolean => amountsAgree(a.amount, b.amount);
const valueOf = ({ amount, rate }: Fact): string => `${amount.value} ${amount.high} ${rate}`;
const folderOf = ({ path }: Fact): string => path.slice(0, path.lastIndexOf('/') + 1);
const circleOf = ({ owners, setting, dated }: Fact): string => `${owners.join()}|${setting}|${dated}`;

function haveOneRate(a: Fact, b: Fact): boolean {
  const ratio = Math.max(a.amount.high / b.amount.high, b.amount.high / a.amount.high);
  const [one = '', other = ''] = [a.rate, b.rate];
  return one === other || ((one.endsWith(other) || other.endsWith(one)) && ratio < MAX_RATIO_AT_OTHER_RATE);
}

function haveOneSetting(a: Fact, b: Fact): boolean {
  const reaches = ({ clarity, setting }: Fact, other: Fact): boolean =>
    setting === '' || clarity === 'clear' || (clarity === 'likely' && other.setting === '');
  if (
    a.clarity === 'local' &&
    b.clarity === 'local' &&
    a.standing === 'peer' &&
    b.standing === 'peer' &&
    folderOf(a) !== folderOf(b)
  )
    return false;
  return a.setting === b.setting || (reaches(a, b) && reaches(b, a));
}

function areComparable(a: Fact, b: Fact): boolean {
  const haveOneOwner =
    a.owners.length === 0 || b.owners.length === 0 || a.owners.some((owner) => b.owners.includes(owner));
  const haveOneDate = !a.dated || !b.dated || a.dated === b.dated;
  return a.path !== b.path && haveOneOwner && haveOneDate && haveOneRate(a, b) && haveOneSetting(a, b);
}

/** A few facts that stand for all: the first two documents to give each value. */
function witnessesAmong(facts: readonly Fact[]): Fact[] {
  const byValue = groupBy(facts, (fact) => `${valueOf(fact)} ${fact.isExcused}`);
  return [...byValue.values()].slice(0, MAX_WITNESSES).flatMap((alike) => {
    const second = alike.find(({ path }) => path !== alike[0]?.path);
    return [...alike.slice(0, 1), ...(second ? [second] : [])];
  });
}

/** Gives, for any fact, those among `facts` that it is held against. */
function panelOf(facts: readonly Fact[]): (fact: Fact) => Fact[] {
  const general = witnessesAmong(facts);
  const circles = new Map([...groupBy(facts, circleOf)].map(([circle, some]) => [circle, witnessesAmong(some)]));
  return (fact) =>
    [...new Set([...(circles.get(circleOf(fact)) ?? []), ...general])].filter((other) => areComparable(fact, other));
}

function conflictOf(fact: Fact, [rival, ...more]: readonly Fact[]): Conflict[] {
  return rival ? [{ fact, rivals: [rival, ...more] }] : [];
}

/** A document that gives two values is telling two things apart, or has a conflict of its own. */
function withoutWavering(facts: readonly Fact[]): Fact[] {
  const groups = groupBy(facts, ({ path, rate }) => `${rate} ${path}`).values();
  return [...groups].filter(([first, ...rest]) => rest.every((other) => first && agree(first, other))).flat();
}

function amongPeers(facts: readonly Fact[]): Conflict[] {
  const othersFor = panelOf(facts);
  const documents = new Map(
    [...groupBy(facts, valueOf)].map(([value, alike]) => [value, new Set(alike.map(({ path }) => path)).size]),
  );
  const supportOf = (fact: Fact): number => documents.get(valueOf(fact)) ?? 0;
  return facts.flatMap((fact) => {
    const rivals = othersFor(fact).filter((other) => !agree(fact, other) && (fact.isExcused || !other.isExcused));
    const weighty = rivals.filter((other) => supportOf(other) * CLEAR_MAJORITY > supportOf(fact));
    return new Set(rivals.map(valueOf)).size < MAX_VALUES ? conflictOf(fact, weighty) : [];
  });
}

/** The conflicts among the facts of one key, which come in the order of their paths. */
export function conflictsAmong(facts: readonly Fact[]): Conflict[] {
  const rowsFor = panelOf(facts.filter(({ standing }) => standing === 'verified'));
  const statementsFor = panelOf(facts.filter(({ standing }) => standing === 'sot'));
  const peers: Fact[] = [];
  const overruled = facts.flatMap((fact) => {
    const rows = rowsFor(fact);
    const judges =
      rows.length > 0
        ? rows
        : statementsFor(fact).filter((other) => other.clarity !== 'vague' || fact.clarity !== 'vague');
    if (judges.length === 0 && fact.standing === 'peer' && fact.clarity !== 'vague') peers.push(fact);
    return judges.some((judge) => agree(fact, judge)) ? [] : conflictOf(fact, judges);
  });
  return [...overruled, ...amongPeers(withoutWavering(peers))];
}
