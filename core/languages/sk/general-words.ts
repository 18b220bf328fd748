import { words } from '../../text/word-list.ts';
import type { GeneralWords } from '../language.ts';

export const GENERAL_WORDS: GeneralWords = {
  nouns: words(`analýza autor bod cieľ časť čas činnosť číslo článok človek deň definícia detail dokument
    dôsledok dôvod druh faktor forma hodina hodnota informácia kapitola kategória koniec krok mesiac metóda miesto
    minúta množstvo možnosť názov nevýhoda obr. obrázok obsah odpoveď odsek otázka počet podmienka podrobnosť pojem
    pomoc popis postup potreba použitie poznámka požiadavka práca pravidlo prehľad príčina príklad príloha princíp
    prípad problém projekt prvok rámec riešenie rok rozdiel sekcia situácia skúsenosť skupina skutočnosť slovo
    spôsob strana stránka svet tabuľka téma text typ týždeň účel úloha úroveň úvod väčšina vec voľba vplyv výber
    výhoda výsledok význam vzťah začiatok základ záver zmena zmysel zoznam`),
  modifiers: words(`aktuálny bežný celý dobrý dostupný dôležitý existujúci hlavný jednoduchý jednotlivý jediný
    konkrétny lepší ľubovoľný malý menší možný nasledujúci nízky normálny nový podobný posledný potrebný použitý
    požadovaný predchádzajúci príslušný pôvodný rovnaký rôzny správny starý súčasný špeciálny tretí určitý uvedený
    užitočný väčší veľký vhodný vlastný všeobecný vybraný vysoký základný zvolený`),
  ending: /(?:i?[ée]ho|i?[ée]mu|[ýíyia]mi|[ýíyiáao]ch|[ýíyiáao]m|ej|o[uv]|i[aeu]|[ýáéíúyaeiou])$/,
};
