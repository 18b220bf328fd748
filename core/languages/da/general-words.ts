import { words } from '../../text/word-list.ts';
import { SCANDINAVIAN_ENDING } from '../families.ts';
import type { GeneralWords } from '../language.ts';

export const GENERAL_WORDS: GeneralWords = {
  nouns:
    words(`afsnit analyse antal anvendelse artikel begyndelse betingelse bilag billede brug dag definition
    del detalje dokument effekt egenskab eksempel emne faktor fald figur fordel form formål forskel gang grund
    gruppe hjælp idé indhold indledning information kapitel kategori konklusion krav liste løsning metode minut
    mulighed mængde måde mål måned navn niveau nummer område opgave oplysning ord oversigt person princip problem
    projekt punkt regel resultat rolle række side situation slutning spørgsmål sted svar tabel tekst tid tilfælde
    time ting trin type uge ulempe valg verden version værdi år årsag ændring`),
  modifiers: words(`aktuel almindelig bedre bedst bestemt eksisterende enkel enkelt forrige forskellig fuld
    følgende første gammel generel god grundlæggende høj korrekt lav lignende lille mindre mulig normal ny næste
    nødvendig passende relevant rigtig sidste speciel specifik stor større særlig tidligere tilgængelig tilsvarende
    tredje vigtig yderligere ønsket`),
  ending: SCANDINAVIAN_ENDING,
};
