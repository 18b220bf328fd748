import { words } from '../../text/word-list.ts';
import type { GeneralWords } from '../language.ts';

export const GENERAL_WORDS: GeneralWords = {
  nouns: words(`analýza autor bod cíl část čas činnost číslo článek člověk den definice detail doba dokument
    druh důsledek důvod faktor forma hodina hodnota informace kapitola kategorie konec krok měsíc metoda minuta
    místo množství možnost název nevýhoda obr. obrázek obsah odpověď odstavec okamžik otázka počet podmínka
    podrobnost pojem pomoc popis postup potřeba použití poznámka požadavek práce pravidlo princip problém projekt
    prvek přehled příčina příklad příloha případ rámec rok role rozdíl řada řešení sekce seznam situace skupina
    skutečnost slovo smysl strana stránka svět tabulka téma text týden typ účel úkol úroveň úvod věc většina vliv
    volba výběr výhoda výsledek význam vztah začátek základ závěr zkušenost změna způsob`),
  modifiers: words(`aktuální běžný celý dobrý dostupný důležitý existující hlavní jednoduchý jednotlivý jediný
    konkrétní lepší libovolný malý menší možný následující nízký normální nový nutný obecný odpovídající podobný
    poslední potřebný použitý požadovaný předchozí příslušný původní různý současný speciální správný starý stejný
    třetí určitý uvedený užitečný velký větší vhodný vlastní vybraný vysoký základní zvláštní zvolený`),
  ending: /(?:[éí]ho|[éí]mu|[ýía]mi|[ýíáe]ch|[ýéíáeů]m|ou|[ýáéíaeěiouůy])$/,
};
