import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Tests start real processes, browsers and servers; the limit only stops a hang.
  test: { include: ['test/**/*.test.ts'], testTimeout: 600_000, hookTimeout: 600_000 },
});
