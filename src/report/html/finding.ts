import { countOf } from '../../document/escaping.js';
import type { Finding, Related } from '../../document/finding.js';
import { lookUp } from '../../workflow/catalogue.js';
import { excerptOf } from '../excerpt.js';
import type { ReportedFile } from '../reporter.js';
import { MOST_RELATED, originText, relatedPlaceText, shortened } from '../wording.js';
import { markup, type Markup } from './markup.js';

/** How many characters of a source line to show. */
const ROOM = 360;
const MOST_SENTENCE = 1000;

export function topicOf({ point }: Finding): string {
  return point === undefined ? 'other' : `point-${point}`;
}

function context(passage: Finding | Related, sourceLines: ReportedFile['sourceLines'], numbered: boolean): Markup {
  const { lines, omitted, isTable } = excerptOf(passage, sourceLines, ROOM);
  if (lines.length === 0) return markup``;
  const rows = lines.map(
    ({ number, before, marked, after }) =>
      markup`<span class="number">${numbered && number}</span><code>${before}${marked !== '' && markup`<mark>${marked}</mark>`}${after}</code>`,
  );
  const more = omitted > 0 && markup`<span></span><span class="quiet">${countOf(omitted, 'more line')}</span>`;
  return markup`<div class="source${isTable && ' table'}">${rows}${more}</div>`;
}

function relatedMarkup(other: Related, finding: Finding, { path, sourceLines }: ReportedFile): Markup {
  const isHere = (other.path ?? path) === path;
  const numbered = finding.where === undefined && !('where' in other);
  const place = isHere && numbered ? `line ${other.line}` : relatedPlaceText(path, finding, other);
  return markup`<div class="related">
    <p><b>See ${place}</b> ${shortened(other.message, MOST_SENTENCE)}</p>
    ${context(other, isHere ? sourceLines : {}, numbered)}
  </div>`;
}

export function findingMarkup(finding: Finding, report: ReportedFile): Markup {
  const { severity, code, rule, where, line, message, suggestion, related } = finding;
  const origin = originText(finding);
  const name = lookUp(rule) ? markup`<a href="#rule-${rule}">${rule}</a>` : rule;
  const moreRelated = related.length - MOST_RELATED;
  return markup`<li class="finding ${severity} ${topicOf(finding)}">
    <p class="meta">
      <span class="badge">${severity}</span> <span>${where ?? `Line ${line}`}</span> <span>${code} ${name}</span>
      ${origin !== undefined && markup`<span class="origin">${origin}</span>`}
    </p>
    <p class="message">${shortened(message, MOST_SENTENCE)}</p>
    ${context(finding, report.sourceLines, where === undefined)}
    ${related.slice(0, MOST_RELATED).map((other) => relatedMarkup(other, finding, report))}
    ${moreRelated > 0 && markup`<p class="quiet">And ${countOf(moreRelated, 'more place')}.</p>`}
    ${suggestion !== '' && markup`<p class="fix"><b>Fix</b> ${shortened(suggestion, MOST_SENTENCE)}</p>`}
  </li>`;
}
