import { words } from '../../text/word-list.ts';
import { SCANDINAVIAN_ENDING } from '../families.ts';
import type { GeneralWords } from '../language.ts';

export const GENERAL_WORDS: GeneralWords = {
  nouns: words(`analyse antall artikkel avsnitt begynnelse betingelse bilde bruk dag definisjon del detalj
    dokument effekt egenskap eksempel emne endring faktor fall figur fordel form formål forskjell gang grunn gruppe
    hjelp idé informasjon innhold innledning kapittel kategori konklusjon krav liste løsning mengde metode minutt
    mulighet måte mål måned navn nivå nummer område oppgave opplysning ord oversikt person prinsipp problem
    prosjekt punkt regel rekke resultat rolle seksjon side situasjon slutt spørsmål sted svar tabell tekst tid
    tilfelle time ting trinn type uke ulempe valg vedlegg verden verdi versjon år årsak`),
  modifiers:
    words(`aktuell bedre best bestemt eksisterende enkel enkelt forrige forskjellig full følgende første
    gammel generell gitt god grunnleggende høy lav lignende liten mindre mulig neste normal ny nyttig nødvendig
    passende relevant riktig siste spesiell spesifikk stor større tidligere tilgjengelig tilsvarende tredje ulik
    vanlig viktig ytterligere ønsket`),
  ending: SCANDINAVIAN_ENDING,
};
