import { words } from '../../text/word-list.ts';
import type { GeneralWords } from '../language.ts';

export const GENERAL_WORDS: GeneralWords = {
  nouns: words(`analiza artykuł autor badanie cecha cel chwila ciąg czas część człowiek czynnik czynność
    definicja dokument doświadczenie dzień efekt element etap fakt forma godzina grupa ilość informacja kategoria
    koniec kolejność konieczność krok kwestia liczba lista metoda miejsce miesiąc minuta moment możliwość nazwa
    numer odpowiedź okres opis osoba podejście podstawa początek pojęcie pomoc pomysł porównanie potrzeba powód
    poziom praca problem projekt przyczyna przykład przypadek punkt pytanie rama raz rodzaj rok rola rozdział
    rozwiązanie różnica rys. rysunek rzecz sekcja skutek słowo sposób sprawa stopień strona sytuacja szczegół świat
    tabela tekst temat treść tydzień typ uwaga użycie wada wartość warunek większość wniosek wpływ wybór wymaganie
    wynik wzgląd zadanie zakres zaleta zależność zasada zastosowanie zmiana znaczenie związek`),
  modifiers:
    words(`aktualny bieżący cały dalszy dobry dodatkowy dostępny dowolny duży główny istniejący istotny
    jedyny kolejny konieczny konkretny lepszy mały mniejszy możliwy następny następujący niezbędny niski normalny
    nowy obecny odpowiedni ogólny określony ostatni pełny podany podobny podstawowy poniższy poprawny poprzedni
    poszczególny potrzebny powyższy prawidłowy prosty różny specjalny stary trzeci typowy używany ważny większy
    własny właściwy wybrany wymagany wysoki zwykły żądany`),
  ending: /(?:i?(?:ami|ach|ego|emu|ów|om|em|ej|[aąeęou])|[iy](?:ch|mi?)?)$/,
};
