const COLOURS = `
:root { color-scheme: light dark;
  --page: #f5f6f8; --card: #fff; --inset: #f5f6f8; --line: #dfe2e8; --track: #eceef2; --ink: #1b1f27; --quiet: #59616f;
  --link: #1d55c4; --link-tint: #e2ebfd; --error: #b9262f; --error-fill: #d9444b; --error-tint: #fde5e5;
  --warning: #835400; --warning-fill: #f0b03a; --warning-tint: #fdf0cf; --good: #146c3c; --good-fill: #2f9e63; --good-tint: #dcf4e5 }
@media screen and (prefers-color-scheme: dark) { :root {
  --page: #111318; --card: #1a1d24; --inset: #13151b; --line: #2d323d; --track: #262a34; --ink: #e6e8ed; --quiet: #9ca4b3;
  --link: #8cb4ff; --link-tint: #1f3050; --error: #ff9a9d; --error-fill: #e5585f; --error-tint: #472226;
  --warning: #f2c468; --warning-fill: #d9a53c; --warning-tint: #3f3317; --good: #74d69f; --good-fill: #3aa870; --good-tint: #173626 } }
.error { --tone: var(--error); --fill: var(--error-fill); --tint: var(--error-tint) }
.warning { --tone: var(--warning); --fill: var(--warning-fill); --tint: var(--warning-tint) }
.good { --tone: var(--good); --fill: var(--good-fill); --tint: var(--good-tint) }
.related { --fill: var(--link); --tint: var(--link-tint) }`;

const PAGE = `
* { box-sizing: border-box; margin: 0 }
body { max-width: 78rem; margin: auto; padding: 2.5rem clamp(.75rem, 3vw, 2rem) 4rem; background: var(--page); color: var(--ink);
  font: .9375rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
header { display: grid; gap: .25rem; margin-bottom: 1.5rem }
main, main > section:not(.card) { display: grid; grid-template-columns: minmax(0, 1fr); gap: 1rem }
main > section:not(.card) { margin-top: 1.5rem }
h1 { display: flex; flex-wrap: wrap; align-items: center; gap: .25rem .75rem; font-size: 1.875rem; letter-spacing: -.02em }
h2 { font-size: 1.25rem }
a { color: var(--link); text-underline-offset: .2em }
code { font: .8125rem/1.7 ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace }
.quiet { color: var(--quiet); font-weight: 400 }
.card { padding: 1rem 1.25rem; border: 1px solid var(--line); border-radius: .625rem; background: var(--card) }
.card h2 { margin-bottom: .5rem; font-size: 1rem }
.badge { padding: .05em .65em; border-radius: 1em; background: var(--tint); color: var(--tone); font-weight: 600; text-transform: capitalize }
h1 .badge { font-size: 1rem; letter-spacing: 0 }
.notice { padding: .75rem 1rem; border-radius: .5rem; background: var(--link-tint) }`;

const OVERVIEW = `
.tiles { display: grid; grid-template-columns: repeat(4, 1fr); gap: 1rem; font-size: .875rem }
.tiles dt { font-weight: 600 }
.value { font-size: 2rem; font-weight: 650; letter-spacing: -.02em }
.bar { display: block; width: 100%; height: .75rem; border-radius: .1875rem }
.bar rect { fill: var(--fill) }
.tiles .bar { height: .375rem; margin: .125rem 0 .5rem; background: var(--track) }
.charts { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 33rem), 1fr)); gap: 1rem }
table { width: 100%; border-collapse: collapse; font-size: .875rem }
th, td { padding: .375rem 0 .375rem .75rem; font-weight: 400; text-align: left }
th:first-child { padding-left: 0 }
thead th { color: var(--quiet); font-size: .75rem; white-space: nowrap }
tbody tr { border-top: 1px solid var(--track) }
#by-point tbody th { padding-left: 1.25rem }
.index { display: inline-block; width: 1.25rem; margin-left: -1.25rem; color: var(--quiet) }
.count { width: 1%; text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums }
.key::before { content: ""; display: inline-block; width: .5rem; height: .5rem; margin-right: .375rem; border-radius: 50%; background: var(--fill) }
#by-point .plot { width: 36% }
#worst .plot { width: 16% }
.path { width: 46%; max-width: 0 }
.path a { display: block; overflow: hidden; direction: rtl; text-overflow: ellipsis; white-space: nowrap; text-decoration: none }
.path a:hover { text-decoration: underline }
@media (max-width: 46rem) { .tiles { grid-template-columns: 1fr 1fr } .card { padding: .75rem } #worst :is(.plot, tr > :last-child) { display: none } .path { width: 100% } #by-point .plot { width: 18% } }`;

const FINDINGS = `
.filters { display: flex; flex-wrap: wrap; gap: .375rem; min-width: 0; padding: 0; border: 0; font-size: .8125rem }
.filters label { position: relative; padding: .25rem .75rem; border: 1px solid var(--line); border-radius: 1rem; background: var(--card); cursor: pointer }
.filters input { position: absolute; inset: 0; width: 100%; height: 100%; opacity: 0; cursor: inherit }
.filters span { font-weight: 600 }
.filters label:has(:checked) { border-color: var(--ink); background: var(--ink); color: var(--card) }
.filters label:has(:focus-visible) { outline: 2px solid var(--link); outline-offset: 2px }
.card.document { padding: 0; overflow: clip }
summary { position: sticky; top: 0; padding: .75rem 1.25rem; background: var(--card); box-shadow: 0 1px var(--line); cursor: pointer }
summary h3 { display: inline; margin: 0 .5rem 0 .25rem; font-size: 1rem }
summary span { font-size: .8125rem }
ol { padding: 0; list-style: none }
.finding, .related { display: grid; grid-template-columns: minmax(0, 1fr); gap: .375rem }
.finding, .cut { padding: 1rem 1.25rem; border-top: 1px solid var(--line); break-inside: avoid }
.meta { display: flex; flex-wrap: wrap; gap: .25rem .875rem; color: var(--quiet); font-size: .8125rem }
.origin { font-style: italic }
.message { font-weight: 550 }
.source { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 0 .875rem; align-items: baseline; padding: .5rem .75rem;
  border-radius: .375rem; background: var(--inset); font-size: .8125rem }
.source code { white-space: pre-wrap }
.table code { overflow: hidden; text-overflow: ellipsis; white-space: pre }
.table mark { box-shadow: none }
.number:not(:empty) { min-width: 1.75rem; color: var(--quiet); text-align: right; font-variant-numeric: tabular-nums; user-select: none }
mark { padding: .1em 0; background: var(--tint); box-shadow: 0 1.5px var(--fill); color: inherit }
.fix, .related p { font-size: .875rem }
.fix b { margin-right: .25rem; color: var(--good) }
.related b { margin-right: .25rem; color: var(--link) }
#rules dl { padding: 0; overflow: clip }
#rules div { padding: .75rem 1.25rem }
#rules div + div { border-top: 1px solid var(--track) }
#rules dt { font-weight: 600 }
#rules :target { background: var(--link-tint) }
@media print { .filters { display: none } summary { position: static } }`;

/** The page's styles, with a filter for each of these classes of finding. */
export function styleSheet(filters: readonly string[]): string {
  const hidden = filters.flatMap((name) => {
    const chosen = `.filters:has(#show-${name}:checked)`;
    return [`${chosen} ~ .document:not(.has-${name})`, `${chosen} ~ .document .finding:not(.${name})`];
  });
  return `${COLOURS}${PAGE}${OVERVIEW}${FINDINGS}\n${hidden.join(',\n')} { display: none }\n`;
}
