import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Document } from 'yaml';
import { ClarityGateError } from '../../document/errors.js';
import { nearNames } from '../near-names.js';
import type { RuleLevel, Settings } from '../../workflow/settings.js';
import { isTunable } from '../finding-kinds.js';
import type { TextFile } from '../read.js';
import type { Config } from './model.js';
import { schemaFaults, type ConfigFault } from './schema-faults.js';

const VERSION = 1;

/** A key whose entries are all commented out reads as null. */
type List = string[] | null;

interface WrittenSettings {
  'min-confidence'?: number;
  'stale-after-days'?: number;
  rules?: Record<string, RuleLevel> | null;
  hedges?: List;
  sources?: List;
  allow?: List;
}

interface WrittenConfig extends WrittenSettings {
  version?: number;
  include?: List;
  exclude?: List;
  overrides?: (WrittenSettings & { files: string | string[] })[] | null;
  evidence?: { rank?: List } | null;
}

/** Reads a config's text. Its error lists every fault, each with its line. */
export async function parseConfig({ path, text }: TextFile, folder: string): Promise<Config> {
  const lines = new LineCounter();
  const yaml = parseDocument(text, { lineCounter: lines, prettyErrors: false, merge: true });
  const refuseAny = (found: ConfigFault[]): void => {
    const [first, ...others] = found
      .map(
        ({ trail, message }) =>
          new ClarityGateError(message, { path, line: lines.linePos(offsetOf(yaml, trail)).line }),
      )
      .sort((a, b) => Number(a.line) - Number(b.line));
    if (!first) return;
    throw new ClarityGateError([first.message, ...others.map((other) => other.describe())].join('\n'), first);
  };

  const written = contentsOf(yaml, path, lines);
  if (typeof written.version === 'number' && written.version > VERSION) {
    const message = `This config is version ${written.version}, and this release reads version ${VERSION}. Upgrade clarity-gate.`;
    refuseAny([{ trail: ['version'], message }]);
  }
  refuseAny(schemaFaults(written));

  const faults: ConfigFault[] = [];
  const config: Config = {
    folder,
    include: written.include ?? [],
    exclude: written.exclude ?? [],
    settings: await settingsOf(written, [], faults),
    overrides: await Promise.all(
      (written.overrides ?? []).map(async (override, index) => ({
        files: [override.files].flat(),
        settings: await settingsOf(override, ['overrides', String(index)], faults),
      })),
    ),
    evidence: { rank: written.evidence?.rank ?? [] },
  };
  refuseAny(faults);
  return config;
}

function contentsOf(yaml: Document, path: string, lines: LineCounter): WrittenConfig {
  const invalid = (cause: string, line?: number): ClarityGateError =>
    new ClarityGateError(`This is not valid YAML: ${cause}. A glob that starts with * or ! needs quotes.`, {
      path,
      line,
    });
  // An unquoted "!glob" is only a warning to the parser, and would be dropped.
  const [fault] = [...yaml.errors, ...yaml.warnings];
  if (fault) throw invalid(fault.message, lines.linePos(fault.pos[0]).line);
  try {
    return (yaml.toJS() as WrittenConfig | null) ?? {};
  } catch (error) {
    throw invalid((error as Error).message);
  }
}

/** Where the last key of a trail is written, or the nearest key above it. */
function offsetOf(yaml: Document, trail: readonly string[]): number {
  let node: unknown = yaml.contents;
  let offset = 0;
  for (const step of trail) {
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step) : undefined;
    node = isSeq(node) ? node.items[Number(step)] : pair?.value;
    const place = pair?.key ?? node;
    if (isNode(place)) offset = place.range?.[0] ?? offset;
  }
  return offset;
}

async function settingsOf(
  written: WrittenSettings,
  trail: string[],
  faults: ConfigFault[],
): Promise<Partial<Settings>> {
  const { 'min-confidence': minConfidence, 'stale-after-days': staleAfterDays } = written;
  return {
    ...(minConfidence !== undefined && { minConfidence }),
    ...(staleAfterDays !== undefined && { staleAfterDays }),
    rules: written.rules ? await levelsByRuleName(written.rules, [...trail, 'rules'], faults) : {},
    hedges: written.hedges ?? [],
    sources: written.sources ?? [],
    allow: written.allow ?? [],
  };
}

/** Codes become names, so that an override replaces a level however either was spelt. */
async function levelsByRuleName(
  written: Record<string, RuleLevel>,
  trail: string[],
  faults: ConfigFault[],
): Promise<Record<string, RuleLevel>> {
  const { CATALOGUE, lookUp } = await import('../../workflow/catalogue.js');
  const levels: Record<string, RuleLevel> = {};
  for (const [name, level] of Object.entries(written)) {
    const entry = lookUp(name);
    const refuse = (message: string): void => void faults.push({ trail: [...trail, name], message });
    if (!entry) {
      const [near] = nearNames(
        name,
        CATALOGUE.filter(isTunable).flatMap(({ rule, code }) => [rule, code]),
      );
      refuse(`Unknown rule "${name}". ${near ? `Did you mean "${near}"?` : '`clarity-gate explain` lists the rules.'}`);
    } else if (!isTunable(entry)) {
      refuse(`"${name}" is about the form of a file, so its level is fixed. Remove it, and mend or exclude the file.`);
    } else if (entry.rule in levels) {
      refuse(`"${name}" is a second level for ${entry.rule}. Keep one of the two.`);
    } else levels[entry.rule] = level;
  }
  return levels;
}
