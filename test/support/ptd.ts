import { spawnSync } from 'node:child_process';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect } from 'vitest';
import { readPtd } from '../../formats/dictionaries/read.ts';
import { writePtd } from '../../formats/dictionaries/write.ts';
import { fileOf } from '../../formats/io/input-file.ts';
import { reportMissing } from './services.ts';

/** `{ gato: [30, { cat: 0.9 }] }` as a dictionary. */
export function ptdOf(words) {
  return new Map(
    Object.entries(words).map(([word, [count, translations]]) => [
      word,
      { count, translations: new Map(Object.entries(translations)) },
    ]),
  );
}

export function bytesOf(ptd, format = 'dmp', options = {}) {
  return buffer(writePtd(ptd, format, options));
}

export function parsePtd(content, options = {}) {
  return readPtd(fileOf('sample.dmp', content), options);
}

/** The same words and counts, and probabilities within `tolerance`. */
export function expectSamePtd(actual, expected, tolerance = 1e-9) {
  const outline = (ptd) =>
    [...ptd.keys()]
      .sort()
      .map((word) => [word, ptd.get(word).count, [...ptd.get(word).translations.keys()].sort()]);
  expect(outline(actual)).toEqual(outline(expected));
  let worst = 0;
  for (const [word, { translations }] of expected) {
    for (const [translation, probability] of translations) {
      worst = Math.max(worst, Math.abs(actual.get(word).translations.get(translation) - probability));
    }
  }
  expect(worst).toBeLessThanOrEqual(tolerance);
}

export function arbitraryPtd(word, count = fc.integer({ min: 0, max: 1000 })) {
  const mapOf = (value, maxLength) =>
    fc.array(fc.tuple(word, value), { maxLength }).map((pairs) => new Map(pairs));
  const probability = fc.integer({ min: 1, max: 2 ** 30 }).map((share) => share / 2 ** 32);
  return mapOf(
    fc.tuple(count, mapOf(probability, 4)).map(([count, translations]) => ({ count, translations })),
    8,
  );
}

/** Another program that checks our files: a function that runs it, or undefined if it is not installed. */
export function otherProgram(name) {
  if (spawnSync(name, ['--version'], { input: '' }).error) return reportMissing(`${name} is not installed`);
  return (args, options = {}) => {
    const { status, stdout, stderr } = spawnSync(name, args, { maxBuffer: 1 << 28, ...options });
    expect(status, stderr.toString()).toBe(0);
    return stdout;
  };
}
