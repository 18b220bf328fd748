import { conventions } from '../../text/conventions.ts';
import { defineLanguage } from '../define.ts';

export const sl = defineLanguage({
  code: 'sl',
  conventions: conventions({ ordinalStop: true }),
  wordOrder: 'genitive-follows',
});
