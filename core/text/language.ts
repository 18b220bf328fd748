import { francAll } from 'franc';
import { primaryLanguage } from './language-code.ts';
import { stopWords } from './stop-words.ts';

export { primaryLanguage };

export interface DetectedLanguage {
  language: string;
  confident: boolean;
}

export function detectLanguage(text: string): DetectedLanguage | undefined {
  const sample = text.slice(0, 2000);
  const best = francAll(sample).find(([code]) => stopWords(code).size > 0);
  return best && { language: primaryLanguage(best[0]), confident: sample.length > 200 };
}
