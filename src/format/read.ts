import { isIsoDate } from '../document/calendar.js';
import { HASH_KEY, hashOf, isHash, wholeFileHash } from './hash.js';
import { claimId, isClaimId } from './ids.js';
import { scanLayout } from './layout.js';
import type { Cgd, Claim, Layout, Tier } from './model.js';
import { parsePoints } from './points-passed.js';
import { pairOf, textAt, textOf, type YamlNode } from './yaml/nodes.js';
import { parseYaml } from './yaml/parse.js';

/** Reads what it can of a CGD, however faulty, and never throws. */
export function readCgd(text: string): Cgd {
  const layout = scanLayout(text);
  const yaml = layout.frontmatter && parseYaml(text, layout.frontmatter.content);
  const root = yaml?.root;
  const field = (key: string, isValid: (value: string) => boolean): string | undefined => {
    const value = textAt(root, key);
    return value !== undefined && isValid(value) ? value : undefined;
  };
  const storedHash = field(HASH_KEY, isHash);
  const hashMethod = storedHash === undefined ? undefined : methodOf(storedHash, text, layout);
  const claims = pairOf(root, 'hitl-claims')?.value;
  const tier = pairOf(root, 'tier')?.value;
  return {
    text,
    layout,
    yaml,
    readable: root !== undefined,
    version: field('clarity-gate-version', (value) => /^(?:[2-9]|[1-9]\d+)\.\d+(?:\.\d+)?$/.test(value)),
    processedDate: field('processed-date', isIsoDate),
    processedBy: nameAt(root, 'processed-by'),
    clarityStatus: oneOf(textAt(root, 'clarity-status'), ['CLEAR', 'UNCLEAR'] as const),
    hitlStatus: oneOf(textAt(root, 'hitl-status'), ['PENDING', 'REVIEWED', 'REVIEWED_WITH_EXCEPTIONS'] as const),
    pointsPassed: parsePoints(textAt(root, 'points-passed')),
    storedHash,
    unchanged: hashMethod !== undefined,
    hashMethod,
    claims: claims?.kind === 'list' ? claims.items.map(readClaim) : [],
    tier: tier && readTier(tier),
  };
}

function oneOf<T extends string>(value: string | undefined, allowed: readonly T[]): T | undefined {
  return allowed.find((candidate) => candidate === value);
}

function methodOf(stored: string, text: string, layout: Layout): Cgd['hashMethod'] {
  // After an end marker in the frontmatter, the hash would cover none of the body.
  const coversBody = (layout.endMarkers[0]?.start ?? Infinity) >= layout.body.start;
  if (coversBody && hashOf(text, layout) === stored) return 'current';
  return wholeFileHash(text) === stored ? 'whole-file' : undefined;
}

/** `confirmed-by: false` names no one. */
function nameAt(node: YamlNode | undefined, key: string): string | undefined {
  const value = pairOf(node, key)?.value;
  return value?.kind === 'scalar' && value.type === 'boolean' ? undefined : textOf(value);
}

function readClaim(node: YamlNode, entry: number): Claim {
  const text = textOf(node) ?? textAt(node, 'text') ?? '';
  const location = textAt(node, 'location') ?? '';
  const id = textAt(node, 'id');
  const claim: Claim = {
    id: isClaimId(id) ? id : claimId(text, location),
    text,
    source: textAt(node, 'source') ?? '',
    location,
    round: textAt(node, 'round') === 'A' ? 'A' : 'B',
    entry,
  };
  const value = textAt(node, 'value');
  const confirmedBy = nameAt(node, 'confirmed-by');
  const confirmedDate = textAt(node, 'confirmed-date');
  if (value !== undefined) claim.value = value;
  if (confirmedBy !== undefined) claim.confirmedBy = confirmedBy;
  if (confirmedDate !== undefined) claim.confirmedDate = confirmedDate;
  return claim;
}

/** Only a block makes a Source of Truth: `tier: gold` is an author's own key. */
function readTier(node: YamlNode): Tier | undefined {
  if (node.kind !== 'map') return undefined;
  return {
    owner: textAt(node, 'owner') ?? '',
    version: textAt(node, 'version') ?? '',
    promotedDate: textAt(node, 'promoted-date') ?? '',
    promotedBy: textAt(node, 'promoted-by') ?? '',
  };
}
