import { words } from '../../text/word-list.ts';
import { SCANDINAVIAN_ENDING } from '../families.ts';
import type { GeneralWords } from '../language.ts';

export const GENERAL_WORDS: GeneralWords = {
  nouns: words(`analys anledning antal användning artikel avsnitt början bild bilaga del detalj dag definition
    dokument effekt egenskap exempel fall faktor figur form fråga fördel förändring grund grupp gång hjälp idé
    information inledning innehåll kapitel kategori krav lista lösning metod minut mål månad mängd möjlighet
    nackdel namn nivå nummer område ord orsak person plats princip problem projekt punkt regel resultat roll sak
    sida situation skillnad skäl slut slutsats steg studie svar syfte sätt tabell text tid tillfälle timme typ
    uppgift val vecka version villkor värde värld år ämne ändring översikt`),
  modifiers:
    words(`aktuell allmän bra bäst bättre befintlig enkel enskild fullständig följande föregående första
    gammal grundläggande hög korrekt liknande liten låg lämplig mindre motsvarande möjlig normal ny nästa nödvändig
    olika rätt senare sista speciell specifik stor större särskild tidigare tillgänglig tredje vanlig viktig
    ytterligare önskad`),
  ending: SCANDINAVIAN_ENDING,
};
