import { once } from 'node:events';
import { BaseDocumentLoader } from '@langchain/core/document_loaders/base';
import { Document } from '@langchain/core/documents';
import { ToolMessage } from '@langchain/core/messages';
import { convertToOpenAITool } from '@langchain/core/utils/function_calling';
import { describe, expect, it } from 'vitest';
import { ClarityGateLoader, createVerifyTool } from '../../dist/langchain.js';
import { sandbox, TODAY } from '../support/cli.js';
import { cgdOf, times } from './support.js';

const BODY = '# Fares\n\nSales will double *(projection)*.';
const box = sandbox({
  'done.cgd.md': cgdOf(BODY, ['Sales will double.']),
  'open.cgd.md': cgdOf(BODY, ['Sales will double.'], { by: null }),
});
const options = { root: box.dir, today: TODAY };

describe('the loader', () => {
  it('gives the chunks that export does, and hands over what is held', async () => {
    const held = [];
    const loader = new ClarityGateLoader(box.dir, { ...options, onHeld: (document) => held.push(document) });
    const [document, ...others] = await loader.load();
    const { id, text, ...fields } = JSON.parse(box.run('export', '--chunks').stdout);
    expect(loader).toBeInstanceOf(BaseDocumentLoader);
    expect(document).toStrictEqual(
      new Document({ id, pageContent: text, metadata: { source: 'done.cgd.md', ...fields } }),
    );
    expect(others).toEqual([]);
    expect(held).toEqual([
      { path: expect.stringMatching(/open.cgd.md$/), reasons: [expect.stringContaining('PENDING')] },
    ]);
    expect(loader.held).toEqual(held);
  });

  it('warns of a held document when no one listens', async () => {
    const warned = once(process, 'warning');
    await new ClarityGateLoader([box.path('open.cgd.md')], options).load();
    expect(await warned).toMatchObject([
      { name: 'ClarityGateWarning', message: expect.stringContaining('open.cgd.md') },
    ]);
  });

  it('refuses a missing path and a bad limit', async () => {
    await expect(new ClarityGateLoader(box.path('none'), options).load()).rejects.toThrow(/no such file/);
    expect(() => new ClarityGateLoader(box.dir, { maxChars: NaN })).toThrow(/maxChars/);
  });
});

describe('the tool', () => {
  const verify = createVerifyTool(options);
  const check = async (text: string) => JSON.parse(await verify.invoke({ text }));

  it('describes itself to a model, and answers its call', async () => {
    expect(convertToOpenAITool(verify).function).toMatchObject({
      name: 'clarity_gate_verify',
      parameters: { required: ['text'] },
    });
    const answer = await verify.invoke({
      type: 'tool_call',
      id: 'c1',
      name: verify.name,
      args: { text: 'Revenue will reach $9M by 2031.' },
    });
    expect(answer).toBeInstanceOf(ToolMessage);
    expect(JSON.parse(answer.content)).toMatchObject({
      passed: false,
      errors: 1,
      findings: [{ line: 1, code: 'E-VP21' }],
    });
  });

  it("passes plain text, and gives the gate's verdict on a CGD", async () => {
    expect(await check('Meet at the north pier.')).toEqual({ passed: true, errors: 0, warnings: 0, findings: [] });
    expect(await check(box.read('open.cgd.md'))).toMatchObject({ ingestable: false });
  });

  it('stays short, and says how much it left out', async () => {
    const { findings, notShown, errors, warnings } = await check(
      times(30, (n) => `Revenue will reach $${n}M by ${2030 + n}.`, '\n\n'),
    );
    expect(findings).toHaveLength(20);
    expect(notShown).toBe(errors + warnings - 20);
  });

  it('refuses a call without text', async () => {
    await expect(verify.invoke({ path: 'plan.md' })).rejects.toThrow(/schema/);
  });
});
