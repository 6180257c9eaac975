import { countOf } from '../../document/escaping.js';
import { CATALOGUE } from '../../workflow/catalogue.js';
import type { Summary } from '../reporter.js';
import { coverageText } from '../wording.js';
import type { ShownDocument, Topic } from './corpus.js';
import { markup, type Markup } from './markup.js';
import { figure, totalOf } from './overview.js';

/** Radio buttons, which the style sheet turns into filters. The page has no script. */
function filters(topics: readonly Topic[], { errors, warnings }: Summary): Markup {
  const choices = [
    { id: 'all', name: 'All', count: errors + warnings },
    { id: 'error', name: 'Errors', count: errors },
    { id: 'warning', name: 'Warnings', count: warnings },
    ...topics.map((topic) => ({ ...topic, count: totalOf(topic) })),
  ].filter(({ count }) => count > 0);
  const labels = choices.map(
    ({ id, name, count }) =>
      markup`<label><input type="radio" name="show" id="show-${id}"${id === 'all' && ' checked'}>${name} <span>${figure(count)}</span></label>`,
  );
  return markup`<fieldset class="filters" aria-label="Findings to show">${labels}</fieldset>`;
}

function documentMarkup(document: ShownDocument, index: number): Markup {
  const { path, error, warning, coverage, gate, findings } = document;
  const classes = [...new Set(findings.flatMap(({ classes }) => classes))].map((name) => `has-${name}`);
  const facts = [
    error > 0 && countOf(error, 'error'),
    warning > 0 && countOf(warning, 'warning'),
    coverage && coverage.claims > 0 && coverageText(coverage),
    gate,
  ];
  const more = totalOf(document) - findings.length;
  return markup`<details open class="card document ${classes.join(' ')}" id="document-${index + 1}">
    <summary><h3>${path}</h3> <span class="quiet">${facts.filter(Boolean).join(' · ')}</span></summary>
    <ol>${findings.toSorted((a, b) => a.order - b.order).map((finding) => finding.markup)}</ol>
    ${more > 0 && markup`<p class="cut quiet">${countOf(more, 'more finding')} in this document left out.</p>`}
  </details>`;
}

function cutNotice(documents: readonly ShownDocument[], { errors, warnings, flagged }: Summary): Markup | false {
  const shown = documents.reduce((sum, { findings }) => sum + findings.length, 0);
  if (shown >= errors + warnings) return false;
  return markup`<p class="notice">To stay quick, this page shows ${figure(shown)} of ${countOf(errors + warnings, 'finding')},
    from the worst ${figure(documents.length)} of ${countOf(flagged, 'flagged document')}. All the counts cover the whole run,
    and <code>--format json</code> lists every finding.</p>`;
}

export function findingsSection(
  documents: readonly ShownDocument[],
  topics: readonly Topic[],
  summary: Summary,
): Markup {
  return markup`<section id="findings"><h2>Findings</h2>
    ${cutNotice(documents, summary)}${filters(topics, summary)}${documents.map(documentMarkup)}
  </section>`;
}

export function rulesSection(rules: ReadonlySet<string>): Markup {
  const entries = CATALOGUE.filter(({ rule }) => rules.has(rule)).map(
    ({ code, rule, summary, why }) =>
      markup`<div id="rule-${rule}"><dt>${rule} <span class="quiet">${code}</span></dt><dd>${summary} <span class="quiet">${why}</span></dd></div>`,
  );
  return markup`<section id="rules"><h2>Why these matter</h2><dl class="card">${entries}</dl></section>`;
}
