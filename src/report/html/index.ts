import { createHash } from 'node:crypto';
import type { Reporter, ReporterOptions, Summary } from '../reporter.js';
import { Verdicts } from '../verdicts.js';
import { FORM_NOT_TRUTH, keptOutText, totalsText } from '../wording.js';
import { Corpus, MOST_DOCUMENTS } from './corpus.js';
import { findingsSection, rulesSection } from './details.js';
import { Markup, markup } from './markup.js';
import { gateTable, ranking, tiles, topicChart } from './overview.js';
import { styleSheet } from './style-sheet.js';

function header(summary: Summary, { today, version }: ReporterOptions): Markup {
  const keptOut = keptOutText(summary);
  return markup`<header>
    <p class="quiet">${today} · version ${version}</p>
    <h1>Clarity Gate report <span class="badge ${summary.passed ? 'good' : 'error'}">${summary.passed ? 'Passed' : 'Failed'}</span></h1>
    <p>${[`${totalsText(summary)}.`, ...summary.failures].join(' ')} ${keptOut !== undefined && `Not shown: ${keptOut}.`}</p>
    <p class="quiet">${FORM_NOT_TRUTH}</p>
  </header>`;
}

function page(title: string, style: string, body: Markup): string {
  const styleHash = createHash('sha256').update(style).digest('base64');
  const policy = `default-src 'none'; style-src 'sha256-${styleHash}'; base-uri 'none'; form-action 'none'`;
  return markup`<!doctype html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${new Markup(policy)}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}</title>
    <style>${new Markup(style)}</style>
    </head>
    <body>${body}</body>
    </html>\n`.source;
}

/** One page for a whole corpus. It needs no other file, runs no script and may load nothing. */
export function htmlReporter(options: ReporterOptions): Reporter {
  const corpus = new Corpus();
  const verdicts = new Verdicts(MOST_DOCUMENTS);
  const rules = new Set<string>();
  return {
    file(report) {
      corpus.add(report);
      verdicts.add(report);
      for (const { rule } of report.findings) rules.add(rule);
      return '';
    },
    end(summary) {
      const documents = corpus.worstDocuments();
      const hasFindings = documents.length > 0;
      const body = markup`${header(summary, options)}<main>
        ${tiles(summary, verdicts.total)}
        ${hasFindings && markup`<div class="charts">${topicChart(corpus.topics)}${ranking(documents)}</div>`}
        ${verdicts.total > 0 && gateTable(verdicts)}
        ${hasFindings && [findingsSection(documents, corpus.topics, summary), rulesSection(rules)]}
      </main>`;
      const style = styleSheet(['error', 'warning', ...corpus.topics.map(({ id }) => id)]);
      return page(`Clarity Gate: ${totalsText(summary)}`, style, body);
    },
  };
}
