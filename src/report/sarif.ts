import type { Finding, Related } from '../document/finding.js';
import { lookUp } from '../workflow/catalogue.js';
import { identitiesIn } from './identities.js';
import { JsonList } from './json-list.js';
import type { Reporter, ReporterOptions } from './reporter.js';
import { rulePage } from './rule-page.js';
import { findingLines, MOST_RELATED, relatedPlaceText } from './wording.js';

const SCHEMA = 'https://json.schemastore.org/sarif-2.1.0.json';

/** In a SARIF message, braces make placeholders and `[text](target)` makes a link. */
function literal(text: string): string {
  const withoutPlaceholders = text.replace(/[{}]/g, '$&$&');
  return text.includes('](') ? linkText(withoutPlaceholders) : withoutPlaceholders;
}

const linkText = (text: string): string => text.replace(/[\\[\]]/g, '\\$&');

function physicalLocation(path: string, place: Finding | Related, isConverted: boolean): object {
  const { line, column, endLine, endColumn, text } = place;
  return {
    artifactLocation: { uri: path.split('/').map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' },
    // GitHub needs a line, and a converted file has none of its own.
    region: isConverted
      ? { startLine: 1 }
      : { startLine: line, startColumn: column, endLine, endColumn, ...(text !== '' && { snippet: { text } }) },
  };
}

/** Viewers show a related location only where the message links to its id. */
function messageOf(path: string, finding: Finding): string {
  const links = finding.related.slice(0, MOST_RELATED).map((other, index) => {
    const place = linkText(relatedPlaceText(path, finding, other).replace(/[{}]/g, '$&$&'));
    return `See [${place}](${index + 1}): ${literal(other.message)}`;
  });
  const [message, ...advice] = findingLines(path, { ...finding, related: [] }).map(literal);
  return [message, ...links, ...advice].join('\n');
}

function resultOf(path: string, finding: Finding): object {
  const { code, severity, point, confidence, origin, where, related } = finding;
  return {
    level: severity,
    message: { text: messageOf(path, finding) },
    locations: [
      {
        physicalLocation: physicalLocation(path, finding, where !== undefined),
        ...(where !== undefined && { logicalLocations: [{ name: where }] }),
      },
    ],
    ...(related.length > 0 && {
      relatedLocations: related.map((other, index) => ({
        id: index + 1,
        physicalLocation: physicalLocation(
          other.path ?? path,
          other,
          'where' in other || (other.path === undefined && where !== undefined),
        ),
        message: { text: literal(other.message) },
      })),
    }),
    properties: { code, point, confidence, origin },
  };
}

function descriptorOf({ rule, code }: Finding): object {
  const entry = lookUp(rule) ?? lookUp(code);
  if (!entry) return { id: rule, shortDescription: { text: rule } };
  const { summary, why, mend, point } = entry;
  return {
    id: rule,
    name: rule.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase()),
    shortDescription: { text: summary },
    fullDescription: { text: `${summary} ${why}` },
    help: { text: `${why} ${mend}`, markdown: rulePage(entry) },
    defaultConfiguration: { level: entry.code.startsWith('E') ? 'error' : 'warning' },
    properties: { tags: ['documentation', ...(point === undefined ? [] : [`point-${point}`])] },
  };
}

/**
 * SARIF 2.1.0. Results stream first, and the rules that they used follow. A rule's id is its name, since its code
 * changes with its severity, and a changed id would reopen alerts that people have dismissed.
 */
export function sarifReporter({ version }: ReporterOptions): Reporter {
  const results = new JsonList(`{"$schema":"${SCHEMA}","version":"2.1.0","runs":[{"results":[`);
  const rules: object[] = [];
  const ruleIndexes = new Map<string, number>();

  function ruleIndexOf(finding: Finding): number {
    const index = ruleIndexes.get(finding.rule) ?? rules.push(descriptorOf(finding)) - 1;
    ruleIndexes.set(finding.rule, index);
    return index;
  }

  return {
    file({ path, findings }) {
      const identityOf = identitiesIn(path);
      const added = findings.map((finding) =>
        results.add({
          ruleId: finding.rule,
          ruleIndex: ruleIndexOf(finding),
          ...resultOf(path, finding),
          // Not primaryLocationLineHash: GitHub's upload action fills that in, and warns at any other value.
          partialFingerprints: { 'clarityGate/v1': identityOf(finding) },
        }),
      );
      return added.join('');
    },
    end(summary) {
      const rest = {
        tool: { driver: { name: 'Clarity Gate', version, semanticVersion: version, rules } },
        columnKind: 'utf16CodeUnits',
        invocations: [{ executionSuccessful: true, exitCode: summary.passed ? 0 : 1 }],
        properties: { summary },
      };
      return results.end(`,${JSON.stringify(rest).slice(1)}]}`);
    },
  };
}
