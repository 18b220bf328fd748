import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';

export const zh = defineLanguage({
  code: 'zh',
  negators: words('不 非 无 未 無 没有 沒有'),
  wordOrder: 'postpositional',
  reference: { source: 'wordfreq', rarest: 1e-7 },
});
