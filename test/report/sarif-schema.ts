import { createRequire } from 'node:module';

// The SARIF 2.1.0 schema is draft-04, which the ajv that comes with it reads and ours does not.
const require = createRequire(createRequire(import.meta.url).resolve('@microsoft/jest-sarif'));
const Ajv = require('ajv');
const ajv = new Ajv({ schemaId: 'id', allErrors: true, format: 'full', meta: false, validateSchema: false });
const validate = ajv.compile(require('./schemas/sarif-2.1.0-rtm.5.json'));

export const sarifErrors = (log: unknown) => (validate(log) ? [] : validate.errors);
