import { defineLanguage } from '../define.ts';

export const zh = defineLanguage({
  code: 'zh',
  wordOrder: 'postpositional',
  reference: { source: 'wordfreq', rarest: 1e-7 },
});
