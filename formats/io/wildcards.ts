import { lstatSync, readdirSync, statSync } from 'node:fs';
import { parse } from 'node:path';
import { foldedName } from '../../core/system/paths.ts';
import { isClutter } from './archives/clutter.ts';

const WILDCARD = /[*?]|\[[!^]?[^\]/]+\]/gu;

export function hasWildcards(path: string): boolean {
  return path.slice(parse(path).root.length).search(WILDCARD) >= 0;
}

/** A link that leads nowhere counts too: its reader will say so. */
export function isThere(path: string): boolean {
  try {
    lstatSync(path);
    return true;
  } catch {
    return false;
  }
}

function isFolder(path: string, statusOf: typeof statSync = statSync): boolean {
  try {
    return statusOf(path).isDirectory();
  } catch {
    return false;
  }
}

const comparable = (name: string): string => foldedName(name.normalize('NFC'));
const codePoint = (character: string): number => character.codePointAt(0) ?? 0;

/** `a-cx`, as it stands between brackets. */
function isInSet(set: string, character: string): boolean {
  const code = codePoint(character);
  return [...set.matchAll(/(.)(?:-(.))?/gsu)].some(
    ([, first, last = first]) => codePoint(first) <= code && code <= codePoint(last),
  );
}

function fits(token: string, character: string): boolean {
  const [, not, set] = /^\[([!^]?)(.+)\]$/su.exec(token) ?? [];
  return set === undefined ? token === '?' || token === character : isInSet(set, character) === !not;
}

/** Whether one name fits a pattern of `*`, `?` and `[a-z]`. */
export function matchesName(pattern: string, name: string): boolean {
  const characters = [...comparable(name)];
  // For each length, whether the pattern so far can take that much of the name.
  let taken = [true, ...characters.map(() => false)];
  for (const [token] of comparable(pattern).matchAll(new RegExp(`${WILDCARD.source}|.`, 'gsu'))) {
    const least = taken.indexOf(true);
    if (least < 0) return false;
    const before = taken;
    taken = before.map((_, length) =>
      token === '*'
        ? length >= least
        : length > 0 && before[length - 1] && fits(token, characters[length - 1]),
    );
  }
  return taken[characters.length];
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder || '.').filter((name) => !isClutter(name));
  } catch {
    return [];
  }
}

/** `folder` is empty, or ends as a root or a separator does. */
function matchesBelow(folder: string, steps: string[]): string[] {
  const [step, ...rest] = steps;
  const into = (name: string): string[] => {
    if (rest.length === 0) return [folder + name];
    return isFolder(folder + name) ? matchesBelow(`${folder}${name}/`, rest) : [];
  };
  if (isThere(folder + step)) return into(step);
  if (step !== '**' || rest.length === 0)
    return namesIn(folder)
      .filter((name) => matchesName(step, name))
      .flatMap(into);
  // Links are not followed here, since they may lead in a circle.
  const subfolders = namesIn(folder).filter((name) => isFolder(folder + name, lstatSync));
  return [
    ...matchesBelow(folder, rest),
    ...subfolders.flatMap((name) => matchesBelow(`${folder}${name}/`, steps)),
  ];
}

/**
 * The paths that a pattern with `/` between its names stands for, in code point order and without clutter. `**` is
 * any number of folders. At each step, a name that is really there is taken as it is written.
 */
export function expandWildcards(pattern: string): string[] {
  const { root } = parse(pattern);
  const paths = new Set(matchesBelow(root, pattern.slice(root.length).split(/\/+/)));
  return [...paths].sort((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
}
