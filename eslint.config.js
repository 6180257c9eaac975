import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const CORE = ['document', 'format', 'claims', 'points', 'evidence', 'workflow', 'report'];
const FRONT_DOORS = ['cli', 'review', 'server', 'integrations'];

/** What each folder of src/ may import. docs/architecture.md gives the reasons. */
const MAY_IMPORT = {
  document: [],
  format: ['document'],
  claims: ['document'],
  points: ['document', 'claims'],
  evidence: ['document', 'claims', 'format'],
  workflow: ['document', 'format', 'claims', 'points', 'evidence'],
  report: ['document', 'workflow/catalogue'],
  workspace: CORE,
  review: [...CORE, 'workspace'],
  server: [...CORE, 'workspace', 'integrations/library'],
  integrations: [...CORE, 'workspace'],
  cli: [...CORE, 'workspace', ...FRONT_DOORS],
};

const OUTSIDE_WORLD = ['fs', 'child_process', 'net', 'http', 'https', 'dns', 'worker_threads', 'process', 'os'];

const oneWayImports = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const from = /\/src\/(\w+)\//.exec(context.filename.replaceAll('\\', '/').slice(context.cwd.length))?.[1];
    const check = ({ source }) => {
      if (!from || typeof source?.value !== 'string') return;
      if (CORE.includes(from) && OUTSIDE_WORLD.includes(source.value.replace(/^node:|\/.*/g, ''))) {
        context.report({ node: source, message: `${from}/ is pure; reach the disk and the world from workspace/.` });
      }
      if (!source.value.startsWith('.')) return;
      const importer = context.filename.slice(context.cwd.length).replaceAll('\\', '/');
      const target = new URL(source.value, `file://${importer}`).pathname.replace('/src/', '');
      const allowed = [from, ...MAY_IMPORT[from]].some((to) => target.startsWith(`${to}/`) || target === `${to}.js`);
      if (!allowed) context.report({ node: source, message: `${from}/ may not import ${target}.` });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};

export default defineConfig(
  { ignores: ['dist', 'bench/.work'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['test/**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { layers: { rules: { 'one-way-imports': oneWayImports } } },
    rules: {
      'layers/one-way-imports': 'error',
      'max-lines': ['error', 400],
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  { files: ['src/review/page/**/*.ts'], languageOptions: { globals: globals.browser } },
);
