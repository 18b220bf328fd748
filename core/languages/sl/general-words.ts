import { words } from '../../text/word-list.ts';
import type { GeneralWords } from '../language.ts';

export const GENERAL_WORDS: GeneralWords = {
  nouns: words(`analiza avtor beseda besedilo cilj čas članek človek dan dejstvo del delo dokument element
    izbira izkušnja kategorija konec korak leto literatura mesec mesto minuta možnost način naloga namen naslov
    odgovor odstavek okvir opis opomba osnova oblika podlaga podrobnost poglavje pogoj pojem pomen pomoč posledica
    potreba povzetek pravilo prednost preglednica pregled priloga primer primerjava problem projekt razdelek
    razlika razlog rešitev rezultat seznam situacija skupina slika smisel sprememba stran stvar svet število
    številka tabela teden tema težava tip trenutek ugotovitev uporaba uvod večina vidik vloga vpliv vprašanje
    vrednost vrsta vsebina vzrok začetek zahteva zaključek značilnost`),
  modifiers: words(`boljši celotni določen dobri dodatni enak enostavni glavni izbran konkretni lastni majhni
    manjši mogoč možni nadaljnji naslednji naveden nizki nov običajni obstoječ omenjen opisan osnovni podobni
    poljubni pomembni posamezni posebni potrebni pravi pravilni predhodni prejšnji preprost prikazan primerni
    različni splošni star številni trenutni tretji uporabljen ustrezni večji velik visok zadnji želen znan`),
  ending: /(?:ega|emu|[aei]m[ai]|oma?|[oe]v|[aei][hm]|jo|[aeiou])$/,
};
