import type { Charset } from '../../document/encoding.js';
import { isPending } from '../claims.js';
import { exclusionsCoverage, ragIngestable } from '../computed.js';
import { FORMAT_VERSION } from '../keys.js';
import type { Cgd, CgdState, Layout } from '../model.js';
import { formatPoints, parsePoints } from '../points-passed.js';
import { pairOf, textAt, textOf, textsOf, type YamlMap } from '../yaml/nodes.js';
import {
  dateSetting,
  doubleQuoted,
  listSetting,
  literalSetting,
  nameSetting,
  removal,
  textSetting,
  yamlText,
  type Setting,
} from './settings.js';

const DEFAULT_REASON = 'The exclusion blocks were left out of the review.';

/** A CGD as it was read, and the text and layout of its new body. */
interface Rewrite {
  cgd: Cgd;
  root: YamlMap;
  text: string;
  layout: Layout;
}

/** The keys that a state decides, but for the claims and the hash. */
export function stateSettings(rewrite: Rewrite, state: CgdState, charset: Charset): Setting[] {
  const { cgd, root, text, layout } = rewrite;
  const points = formatPoints(state.pointsPassed);
  return [
    textSetting('clarity-gate-version', cgd.version ?? FORMAT_VERSION, String),
    dateSetting('processed-date', state.processedDate),
    nameSetting('processed-by', state.processedBy, charset),
    textSetting('clarity-status', state.clarityStatus, String),
    textSetting('hitl-status', state.hitlStatus, String),
    literalSetting('hitl-pending-count', state.claims.filter(isPending).length),
    {
      ...textSetting('points-passed', points, String),
      holds: (node) => formatPoints(parsePoints(textOf(node)) ?? []) === points,
    },
    literalSetting('rag-ingestable', ragIngestable(state.clarityStatus, state.hitlStatus, layout)),
    ...(layout.exclusions.length > 0 || pairOf(root, 'exclusions-coverage') ? [coverageSetting(text, layout)] : []),
    ...exceptionSettings(rewrite, state, charset),
    ...contextSettings(state, charset),
  ];
}

export function coverageSetting(text: string, layout: Layout): Setting {
  return literalSetting('exclusions-coverage', Number(exclusionsCoverage(text, layout).toFixed(4)));
}

function exceptionSettings({ root, layout }: Rewrite, { hitlStatus }: CgdState, charset: Charset): Setting[] {
  const ids = layout.exclusions.map(({ id }) => id);
  if (ids.length === 0 && !pairOf(root, 'exceptions-ids')) return [];
  const sorted = (texts: string[] | undefined): string | undefined => texts?.toSorted().join();
  const list: Setting = {
    key: 'exceptions-ids',
    holds: (node) => sorted(textsOf(node)) === sorted(ids),
    yaml: `[${ids.map((id) => yamlText(id, charset)).join(', ')}]`,
  };
  if (hitlStatus !== 'REVIEWED_WITH_EXCEPTIONS' || textAt(root, 'exceptions-reason') !== undefined) return [list];
  return [textSetting('exceptions-reason', DEFAULT_REASON, JSON.stringify), list];
}

function contextSettings({ chunkContext }: CgdState, charset: Charset): Setting[] {
  if (!chunkContext) return [];
  const key = 'chunk-context-sections';
  const sections = listSetting(key, chunkContext.sections, (heading) => doubleQuoted(heading, charset));
  return [
    textSetting('chunk-context', chunkContext.advice, String),
    chunkContext.sections.length > 0 ? sections : removal(key),
  ];
}
