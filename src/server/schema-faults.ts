import type { ErrorObject } from 'ajv';

const MOST_QUOTED = 60;

/** A breach of a schema as a sentence. `trail` leads to its place, and `whole` names the value that has none. */
export function describeFault({ keyword, params, message }: ErrorObject, trail: string[], whole: string): string {
  const place = trail.map((step, at) => (/^\d+$/.test(step) ? `[${step}]` : at > 0 ? `.${step}` : step)).join('');
  const subject = place === '' ? whole : `"${place}"`;
  switch (keyword) {
    case 'additionalProperties':
      return `${subject} has an unknown field, "${String(params.additionalProperty).slice(0, MOST_QUOTED)}".`;
    case 'required':
      return `${subject} needs the field "${String(params.missingProperty)}".`;
    case 'type':
      return `${subject} must be ${/^[aeiou]/.test(String(params.type)) ? 'an' : 'a'} ${String(params.type)}.`;
    case 'enum':
      return `${subject} must be one of ${(params.allowedValues as unknown[]).map((one) => JSON.stringify(one)).join(', ')}.`;
    case 'const':
      return `${subject} must be ${JSON.stringify(params.allowedValue)}.`;
    case 'pattern':
      return `${subject} must ${String(params.pattern).endsWith('{64}$') ? 'be a SHA-256 hash, in 64 hexadecimal digits' : 'not be blank'}.`;
    default:
      return `${subject} ${message?.replace('NOT', 'not')}.`;
  }
}
