import { defineLanguage } from '../define.ts';

export const ru = defineLanguage({
  code: 'ru',
  isWidespread: true,
  wordOrder: 'genitive-follows',
  stemmer: 'russian',
});
