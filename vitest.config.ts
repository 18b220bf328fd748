import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

const common = { setupFiles: ['test/support/setup.ts'], testTimeout: 180_000, hookTimeout: 180_000 };
const fromTarball = { ...common, globalSetup: ['test/support/tarball.ts'] };
/** Wine's many processes would slow the tests of faults, so it waits for the other projects. */
const underWine = { ...fromTarball, sequence: { groupOrder: 1 } };

const FAULTS = ['test/cluster/{*faults,embedded,jobs}.test.ts'];

/** The files that take longest start first, so that none is left to run alone at the end. */
class SlowestFirst extends BaseSequencer {
  async sort(files) {
    const place = ({ moduleId }) =>
      [
        'faults.test',
        '/package/',
        '/hosted/',
        '/promise/',
        '/cluster/',
        '/web/',
        '/cli/',
        '/api/',
        '',
      ].findIndex((part) => moduleId.includes(part));
    return files.toSorted((a, b) => place(a) - place(b));
  }
}

export default defineConfig({
  test: {
    // Much of a system test is waiting.
    maxWorkers: Math.min(8, availableParallelism() + 1),
    globalSetup: ['scripts/build-kernels.ts'],
    sequence: { sequencer: SlowestFirst },
    projects: [
      {
        test: {
          name: 'unit',
          isolate: false,
          include: ['test/{core,formats,library,scripts}/**/*.test.ts'],
          ...common,
        },
      },
      {
        test: {
          name: 'system',
          include: ['test/{cli,api,cluster,web,promise}/**/*.test.ts'],
          exclude: FAULTS,
          ...common,
        },
      },
      { test: { name: 'faults', include: FAULTS, ...common } },
      { test: { name: 'hosted', include: ['test/hosted/**/*.test.ts'], ...common } },
      { test: { name: 'manual', include: ['test/manual/**/*.test.ts'], ...common } },
      { test: { name: 'conformance', include: ['test/conformance/**/*.test.ts'], ...common } },
      { test: { name: 'package', include: ['test/package/**/*.test.ts'], ...fromTarball } },
      { test: { name: 'windows', include: ['test/windows/commands.test.ts'], ...underWine } },
      { test: { name: 'windows-launcher', include: ['test/windows/launcher.test.ts'], ...underWine } },
      { test: { name: 'examples', include: ['test/examples/**/*.test.ts'], ...common } },
      { test: { name: 'soak', include: ['test/soak/**/*.test.ts'], ...common } },
    ],
  },
});
