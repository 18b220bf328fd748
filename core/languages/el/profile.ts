import { defineLanguage } from '../define.ts';

export const el = defineLanguage({
  code: 'el',
  wordOrder: 'genitive-follows',
});
