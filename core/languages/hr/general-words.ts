import { words } from '../../text/word-list.ts';
import type { GeneralWords } from '../language.ts';

export const GENERAL_WORDS: GeneralWords = {
  nouns: words(`analiza autor broj cilj članak čovjek dan detalj dio dokument element godina grupa ideja
    informacija iskustvo istraživanje izbor kategorija količina korak korištenje kraj metoda minuta mjesec mjesto
    mogućnost način napomena naziv nedostatak oblik odgovor odjeljak okvir opis osnova pitanje početak poglavlje
    pojam pomoć popis posljedica potreba pravilo prednost pregled prilog primjena primjer problem projekt promjena
    put rad razina razlika razlog rezultat riječ rješenje sadržaj sat situacija skupina slika slučaj smisao stavak
    strana stranica stvar svijet svrha tablica tekst tema tip tjedan trenutak uloga upotreba utjecaj uvjet uvod
    uzrok većina vrijednost vrijeme vrsta zadatak zahtjev zaključak značenje`),
  modifiers:
    words(`bolji cijeli dobri dodatni dostupni glavni jednostavni jedini mali manji moguć naveden nizak
    nov običan odabran odgovarajući određen opći osnovni pojedini posebni posljednji postojeći potrebni prethodni
    različit razni slični sljedeći star treći trenutni važni veći velik visok vlastit zadnji željen`),
  ending: /(?:[oe]ga?|[oe]m[ue]?|oj|[ai]ma|i[hm]|[aeiou])$/,
};
