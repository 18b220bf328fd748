import { normaliseText } from '../text/normalise.ts';

export const DEFAULT_EXPIRY_DAYS = 365;
export const MAX_KEY_LENGTH = 500;

const DAY_MILLISECONDS = 86_400_000;

/** How a word is spelled in a source of document frequencies. */
export function frequencyKey(word: string, lowerCase = false): string {
  const key = normaliseText(word)
    .replace(/[\t\n]+/g, ' ')
    .trim();
  return lowerCase ? key.toLowerCase() : key;
}

export function isUsableKey(key: string): boolean {
  return key !== '' && key.length <= MAX_KEY_LENGTH;
}

/** A value saved at this moment or before it has expired. */
export function expiryCutOff(now: Date, days: number): Date {
  return new Date(now.getTime() - days * DAY_MILLISECONDS);
}

export function isExpired(savedAt: Date, now: Date, days = DEFAULT_EXPIRY_DAYS): boolean {
  return savedAt <= expiryCutOff(now, days);
}
