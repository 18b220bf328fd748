import { defineConfig } from 'vitest/config';

const generous = { testTimeout: 180_000, hookTimeout: 180_000 };

export default defineConfig({
  test: {
    // Much of a system test is waiting, so no core is held back.
    maxWorkers: '100%',
    projects: [
      { test: { name: 'unit', include: ['test/{core,formats,library}/**/*.test.ts'], ...generous } },
      { test: { name: 'system', include: ['test/{cli,api,cluster,web}/**/*.test.ts'], ...generous } },
      { test: { name: 'conformance', include: ['test/conformance/**/*.test.ts'], ...generous } },
      { test: { name: 'package', include: ['test/package/**/*.test.ts'], ...generous } },
      { test: { name: 'soak', include: ['test/soak/**/*.test.ts'], ...generous } },
    ],
  },
});
