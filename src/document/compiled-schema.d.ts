// The type of every `#schemas/<name>` module, which the build compiles from `schemas/<name>.schema.json`.
import type { ValidateFunction } from 'ajv';

export const validate: ValidateFunction;
