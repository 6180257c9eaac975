import { ClarityGateError } from '../../document/errors.js';
import type { ClaimToJudge, Connector, Judgement } from '../../evidence/model.js';
import type { Source } from '../../workflow/settings.js';
import type { Project } from '../project.js';
import { pathFrom } from '../paths.js';

/** The flags of `withEvidenceOptions`. */
export interface EvidenceOptions {
  /** Files, folders and globs. */
  evidence?: readonly string[];
  minSources?: number;
  connector?: readonly string[];
}

export interface Evidence {
  minSources: number;
  judge(claim: ClaimToJudge): Promise<Judgement>;
  /** Asks the connectors about a document ahead of time, for a caller that cannot wait while it judges. */
  judgeFor(source: Source): Promise<(claim: ClaimToJudge) => Judgement>;
}

const CONNECTORS = new Map<string, (root: string) => Promise<Connector>>([
  ['git', async (root) => (await import('./git.js')).openGitConnector(root)],
]);

/** Reads and indexes the sources. Undefined, with nothing loaded, when the options ask for no evidence. */
export async function openEvidence(project: Project, options: EvidenceOptions): Promise<Evidence | undefined> {
  const { evidence = [], connector = [], minSources = 1 } = options;
  if (evidence.length === 0 && connector.length === 0) {
    if (options.minSources === undefined) return undefined;
    throw new ClarityGateError('--min-sources has no sources to count. Add --evidence <path>.');
  }
  const [{ createMatcher }, { askConnectors, judgeOfDocument }, { readSources }, { parser }, connectors] =
    await Promise.all([
      import('../../evidence/matcher.js'),
      import('../../evidence/connectors/ask.js'),
      import('./sources.js'),
      project.contextFor(project.root),
      Promise.all([...new Set(connector)].map((name) => openConnector(name, project.root))),
    ]);
  const matcher = createMatcher(await readSources(evidence), {
    parser,
    today: project.today,
    minSources,
    rank: project.evidence.rank,
    rankedPath: (path) => pathFrom(project.config.folder, path),
  });
  return {
    minSources,
    judge: async (claim) => matcher.judge(claim, { testimonies: await askConnectors(connectors, claim) }),
    judgeFor: (source) => judgeOfDocument(source, { matcher, connectors, parser }),
  };
}

function openConnector(name: string, root: string): Promise<Connector> {
  const open = CONNECTORS.get(name);
  if (!open)
    throw new ClarityGateError(`There is no connector "${name}". Choose from: ${[...CONNECTORS.keys()].join(', ')}.`);
  return open(root);
}
