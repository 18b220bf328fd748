import { afterAll } from 'vitest';

const cleanUps = [];
afterAll(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
});

/** Runs when the test file ends, last registered first. */
export function atEnd(cleanUp) {
  cleanUps.push(cleanUp);
}
