import { defineLanguage } from '../define.ts';

export const zh = defineLanguage({
  code: 'zh',
  wordOrder: 'postpositional',
});
