import { conventions } from '../../text/conventions.ts';
import { defineLanguage } from '../define.ts';

export const fi = defineLanguage({
  code: 'fi',
  conventions: conventions({ ordinalStop: true }),
  wordOrder: 'postpositional',
  stemmer: 'finnish',
});
