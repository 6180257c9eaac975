import { groupBy } from '../../../claims/quantities/group-by.js';
import type { Block, Document, Sentence } from '../../../document/model.js';
import type { Flag } from '../../rule.js';
import { clash, whereIs } from '../clash.js';

/** A numbered stage of a plan, with its time counted from the start: "Phase 2 (weeks 5–8)". */
interface Stage {
  name: string;
  family: string;
  number: number;
  span: string;
  from: number;
  to: number;
  sentence: Sentence;
}

const STAGE = /^\W*(?:\d[\d.]* )?((phase|stage|milestone|sprint) (\d\d?))\b(?![.-]\d)/i;
const SPAN = /\b(day|week|month|year)s? (\d{1,3})(?: ?[-–] ?(\d{1,3}))?(?![\w%]|[.,]\d)/i;
const MAX_ROW = 8;
const MAX_TEXT = 120;

function stageOf(block: Block): Stage | [] {
  const { cell } = block;
  const [, name = '', kind, number] = (!cell?.column && STAGE.exec(block.prose.slice(0, 40))) || [];
  if (!kind) return [];
  const places = cell ? (cell.table.rows[cell.row] ?? []).slice(0, MAX_ROW).map(({ blocks }) => blocks[0]) : [block];
  for (const sentence of places.flatMap((place) => place?.sentences[0] ?? [])) {
    const [span, unit, from, to = from] = SPAN.exec(sentence.prose.slice(0, MAX_TEXT)) ?? [];
    const family = `${kind} ${unit}`.toLowerCase();
    if (span) return { name, family, number: Number(number), span, from: Number(from), to: Number(to), sentence };
  }
  return [];
}

function against(stage: Stage, other: Stage, message: string): Flag {
  return clash({
    passage: stage.sentence,
    confidence: 0.75,
    value: stage.span,
    message,
    suggestion: 'Correct one of the two periods.',
    detail: `${other.span}, the time of ${other.name} ${whereIs(other.sentence.block)}`,
    other: { range: other.sentence.range, message: `${other.name} is given ${other.span} here.` },
  });
}

/** A plan starts again where its numbers do. */
function runsOf(stages: readonly Stage[]): Stage[][] {
  const runs: Stage[][] = [];
  for (const stage of stages) {
    const run = runs.at(-1);
    if (run?.at(-1)?.number === stage.number - 1) run.push(stage);
    else runs.push([stage]);
  }
  return runs;
}

function checkOrder(run: readonly Stage[]): Flag[] {
  return run.flatMap((stage, index) => {
    const previous = run[index - 1];
    if (stage.to < stage.from) return against(stage, stage, `This period (${stage.span}) ends before it starts.`);
    return previous && stage.to < previous.from
      ? against(
          stage,
          previous,
          `${stage.name} (${stage.span}) is over before ${previous.name} (${previous.span}) starts.`,
        )
      : [];
  });
}

/** Two runs are one plan told twice if all their stages but one agree. */
function checkRetold(run: readonly Stage[], first: readonly Stage[]): Flag[] {
  const pairs = run.flatMap((stage) => {
    const twin = first.find(({ number }) => number === stage.number);
    return twin ? { stage, twin } : [];
  });
  const [odd, second] = pairs.filter(({ stage, twin }) => stage.from !== twin.from || stage.to !== twin.to);
  if (!odd || second || pairs.length < 3) return [];
  const { stage, twin } = odd;
  return [
    against(stage, twin, `This says ${stage.span}, but ${twin.name} is ${twin.span} ${whereIs(twin.sentence.block)}.`),
  ];
}

function plansIn({ blocks }: Document): Stage[][][] {
  return [...groupBy(blocks.flatMap(stageOf), ({ family }) => family).values()].map(runsOf);
}

export const checkStageOrder = (document: Document): Flag[] => plansIn(document).flat().flatMap(checkOrder);

export const checkRetoldStages = (document: Document): Flag[] =>
  plansIn(document).flatMap(([first = [], ...others]) => others.flatMap((run) => checkRetold(run, first)));
