import { defineLanguage } from '../define.ts';

export const uk = defineLanguage({
  code: 'uk',
  wordOrder: 'genitive-follows',
});
