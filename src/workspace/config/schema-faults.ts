import { readFileSync } from 'node:fs';
import type { ErrorObject } from 'ajv';
import { validate } from '#schemas/config';
import { nearNames } from '../near-names.js';
import { packageFile } from '../package-files.js';

export interface ConfigFault {
  /** The keys and list positions that lead to it. */
  trail: string[];
  message: string;
}

const TYPE_NAMES: Record<string, string> = {
  array: 'a list',
  object: 'a mapping of keys to values',
  string: 'a text (put it in quotes)',
  number: 'a number',
  integer: 'a whole number',
};

interface ObjectSchema {
  properties?: Record<string, ObjectSchema>;
  items?: ObjectSchema;
}

function keysAllowedAt(trail: readonly string[]): string[] {
  const schema = JSON.parse(readFileSync(packageFile('schemas/config.schema.json'), 'utf8')) as ObjectSchema;
  const inner = trail.reduce<ObjectSchema | undefined>(
    (outer, key) => outer?.items ?? outer?.properties?.[key],
    schema,
  );
  return Object.keys(inner?.properties ?? {});
}

function describe({ instancePath, keyword, params, message }: ErrorObject): ConfigFault {
  const trail = instancePath
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
  const key = trail.findLast((step) => !/^\d+$/.test(step));
  const subject = key === undefined ? 'The config' : `${key === trail.at(-1) ? '' : 'An entry of '}"${key}"`;
  const must = (demand: string): ConfigFault => ({ trail, message: `${subject} must ${demand}.` });
  switch (keyword) {
    case 'additionalProperties': {
      const unknown = String(params.additionalProperty);
      const allowed = keysAllowedAt(trail);
      const [near] = nearNames(unknown, allowed);
      const advice = near ? `Did you mean "${near}"?` : `The keys here are ${allowed.join(', ')}.`;
      return { trail: [...trail, unknown], message: `Unknown key "${unknown}". ${advice}` };
    }
    case 'type':
      return must(`be ${TYPE_NAMES[String(params.type).replace(/,.*/, '')]}`);
    case 'enum':
      return must(`be one of ${(params.allowedValues as string[]).join(', ')}`);
    case 'const':
      return must(`be ${String(params.allowedValue)}`);
    case 'required':
      return must(`have "${String(params.missingProperty)}"`);
    case 'minimum':
      return must(`be at least ${String(params.limit)}`);
    case 'maximum':
      return must(`be at most ${String(params.limit)}`);
    case 'pattern':
    case 'minItems':
      return must('not be empty');
    default:
      return { trail, message: `${subject} ${message}.` };
  }
}

/** Where a config breaks the shipped schema, in the user's terms. */
export function schemaFaults(config: unknown): ConfigFault[] {
  return validate(config) ? [] : (validate.errors ?? []).map(describe);
}
