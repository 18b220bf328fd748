import { words } from '../../text/word-list.ts';
import type { GeneralWords } from '../language.ts';

export const GENERAL_WORDS: GeneralWords = {
  nouns: words(`activitate an analiză anexă articol aspect autor bază cadru cantitate capitol caracteristică
    categorie cauză caz concluzie condiție conținut context criteriu cuvânt dată definiție descriere detaliu
    diferență document efect element etapă exemplu experiență factor fapt fel figură formă funcție grad grup idee
    importanță informație introducere întrebare început listă loc lucru lună lume majoritate măsură metodă minut
    mod modalitate moment motiv necesitate nevoie nivel notă număr nume obiectiv opțiune oră pagină parte pas
    perioadă persoană posibilitate principiu problemă proiect punct rând răspuns rest rezultat rol săptămână scop
    secțiune sens serie sfârșit situație soluție studiu tabel temă termen text timp tip urmare utilizare valoare
    vedere versiune zi`),
  modifiers:
    words(`actual adecvat anterior asemănător bun complet comun corect corespunzător diferit disponibil
    divers existent final general important inițial mare mic necesar normal nou obișnuit posibil precedent prezent
    prim principal recent respectiv similar simplu special specific suficient suplimentar ultim următor util vechi`),
  ending: /(?:u?l(?:ui)?|(?:ur)?i(?:l(?:e|or))?|el(?:e|or)|e[ai]|[aăe])$/,
};
