import { sha256 } from '../../format/hash.js';
import { doubleQuoted } from '../../format/writing/settings.js';
import type { Queue, QueueClaim, QueueDocument } from './model.js';

const quoted = (text: string): string => doubleQuoted(text, 'utf-8');

const INSTRUCTIONS = `# Clarity Gate review queue. Check each claim, riskiest first, and set its response to:
#
#   true        It holds. Under notes, say where you found it; that becomes its source.
#   estimated   It is a fair estimate, and will be marked as one.
#   false       It is wrong. Under correction, write the right sentence;
#               without one it is marked as refuted, and the document stays held.
#
# A claim that you leave as it is stays pending. Change only response, notes and correction. Then run:
#
#   clarity-gate apply-hitl <this file> --reviewer "<your name>"
`;

export function queueToYaml({ generated, expires, documents }: Queue): string {
  const sourceFilesHash = sha256(documents.map(({ file, fileHash }) => `${file}|${fileHash}\n`).join(''));
  const head = [
    'schema-version: "1.0"',
    `generated: ${quoted(generated)}`,
    `expires: ${quoted(expires)}`,
    `source-files-hash: "${sourceFilesHash}"`,
  ];
  const list = documents.length === 0 ? ' []\n' : `\n${documents.map(documentYaml).join('\n')}`;
  return `${INSTRUCTIONS}\n${head.join('\n')}\ndocuments:${list}`;
}

function documentYaml({ file, fileHash, silenced, claims }: QueueDocument): string {
  const ignored = silenced.map(({ line, rule, text, reason }) =>
    entryYaml({ line, rule: quoted(rule), text: quoted(text), reason: quoted(reason) }),
  );
  return [
    `  - file: ${quoted(file)}\n    file-hash: ${quoted(fileHash)}\n`,
    ignored.length > 0
      ? `    # The author silenced these findings. If a reason does not hold, ask for its comment to be removed.\n    silenced:\n${ignored.join('')}`
      : '',
    `    claims:${claims.length === 0 ? ' []' : ''}\n${claims.map(claimYaml).join('\n')}`,
  ].join('');
}

function claimYaml(claim: QueueClaim): string {
  const text = (value: string | undefined): string | undefined => (value === undefined ? undefined : quoted(value));
  const word = (value: string | undefined): string | undefined =>
    value && /^[A-Za-z][\w.-]*$/.test(value) ? value : text(value);
  return entryYaml({
    id: word(claim.id),
    text: text(claim.text),
    location: text(claim.location),
    round: word(claim.round),
    line: claim.line,
    why: text(claim.why),
    source: text(claim.source),
    response: String(claim.response),
    notes: text(claim.notes) ?? 'null',
    correction: text(claim.correction) ?? 'null',
  });
}

function entryYaml(fields: Record<string, string | number | undefined>): string {
  const lines = Object.entries(fields).flatMap(([key, value]) => (value === undefined ? [] : [`${key}: ${value}`]));
  return `      - ${lines.join('\n        ')}\n`;
}
