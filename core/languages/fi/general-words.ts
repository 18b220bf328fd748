import { words } from '../../text/word-list.ts';
import type { GeneralWords } from '../language.ts';

export const GENERAL_WORDS: GeneralWords = {
  nouns: words(`aihe aika ajatus alku analyysi apu artikkeli arvo asia askel ehto ero esimerkki etu hetki
    henkilö ihminen johdanto kappale kerta kohta kokemus kuukausi kuva kuvaus kysymys käsite käyttö lista liite
    loppu luettelo lukumäärä luku maailma mahdollisuus menetelmä merkitys minuutti muoto muutos määrä määritelmä
    nimi numero ohje ominaisuus ongelma osa osio paikka periaate peruste projekti puoli päivä ratkaisu rooli ryhmä
    sana seuraus sisältö sivu syy sääntö tapa tapaus tarkoitus tarve taso taulukko tavoite tehtävä tekijä teksti
    tieto tilanne tulos tunti tutkimus tyyppi työ vaatimus vaihe vaihtoehto vaikutus valinta vastaus versio viikko
    vuosi yhteenveto`),
  modifiers: words(`aiempi edellinen ensimmäinen erilainen erillinen erityinen haluttu hyvä iso kolmas korkea
    kyseinen lyhyt mahdollinen normaali nykyinen oikea oleva parempi paras pieni samanlainen seuraava sopiva suuri
    suurempi tarpeellinen tarvittava tavallinen tärkeä uusi valittu vanha vastaava viimeinen yksinkertainen
    yksittäinen yleinen`),
  ending: /(?:nen|i?(?:ss|st|ll|lt|n|t)[aä]|i?lle|i?ksi|[aäeiouyö]n|j?[aä]|[nt])$/,
};
