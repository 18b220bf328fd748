import { conventions } from '../../text/conventions.ts';
import { defineLanguage } from '../define.ts';

export const tr = defineLanguage({
  code: 'tr',
  conventions: conventions({ ordinalStop: true }),
  wordOrder: 'postpositional',
  stemmer: 'turkish',
});
