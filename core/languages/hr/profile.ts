import { conventions } from '../../text/conventions.ts';
import { defineLanguage } from '../define.ts';

export const hr = defineLanguage({
  code: 'hr',
  conventions: conventions({ ordinalStop: true }),
  wordOrder: 'genitive-follows',
});
