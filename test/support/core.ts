import { parseDocument } from '../../src/document/parse.js';
import { loadParser } from '../../src/document/parser.js';
import { DEFAULT_SETTINGS } from '../../src/workflow/settings.js';

export const context = { parser: await loadParser(), today: '2026-12-21', settings: DEFAULT_SETTINGS };

export const parse = (text: string, path = 'draft.md') => parseDocument(text, context.parser, { path });
