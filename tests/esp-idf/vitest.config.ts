import { defineConfig } from 'vitest/config';

// These need ESP-IDF and take minutes, so only `npm run test:esp-idf` runs them.
export default defineConfig({
  test: {
    include: ['tests/esp-idf/*.check.ts'],
    testTimeout: 30 * 60_000,
    // Every file builds the linux target in the same folder, and runs it from there.
    fileParallelism: false,
  },
});
