import { defineLanguage } from '../define.ts';

export const id = defineLanguage({
  code: 'id',
  wordOrder: 'head-initial',
});
