import { expect, test } from 'vitest';
import { queued } from '../support/review.js';

test('a YAML queue that came back through a chat is read', () => {
  const box = queued();
  box.edit('queue.yaml', (queue) => {
    const filled = queue.replace('response: null', 'response: Yes.').replace('response: null', 'response: ｔｒｕｅ');
    return `\`\`\`yaml\n${filled.replace(/^ +|(?<=^ *[\w-]+:) /gm, (spaces) => '\u00a0'.repeat(spaces.length))}\`\`\`\n`;
  });
  expect(box.apply().stdout).toContain('2 confirmed');
});
