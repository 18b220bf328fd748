import { words } from '../../text/word-list.ts';
import { WESTERN_ENDING } from '../families.ts';
import type { GeneralWords } from '../language.ts';

export const GENERAL_WORDS: GeneralWords = {
  nouns:
    words(`aanbeveling aandacht aandeel aanleiding aanpak aantal aanwezigheid aard achtergrond afbeelding afname afwezigheid
    alinea alternatief analyse antwoord argument artikel aspect auteur basis bedoeling beeld begin begrip behoefte belang
    benadering beoordeling beperking beschrijving betekenis betrekking bevinding bijdrage bijlage bron categorie
    combinatie complexiteit concept conclusie context criterium criteria dag datum deel definitie detail ding discussie
    document doel doelstelling editie eenheid effect effectiviteit eigenschap einde eis element ervaring evaluatie factor
    fase feit fig. figuur foto functie gebeurtenis gebied gebrek gebruik gedeelte gegevens geheel geval gevolg grafiek
    groep grootte helft hoeveelheid hoofdstuk idee impact indicatie informatie inhoud initiatief inleiding inspanning
    invloed inzicht jaar jaren kader kans kant keer kenmerk kennis keuze kolom kwaliteit kwestie lezer lijst literatuur
    maand maatregel manier mate maximum meerderheid mening mensen methode methodologie middel minimum minuut minuten
    moeilijkheid mogelijkheid moment naam nadeel nadruk niveau noodzaak nummer omstandigheid omstandigheden omvang
    onderdeel onderwerp onderzoek ontwikkeling oorzaak oplossing opmerking optie opzicht overzicht pagina paragraaf
    percentage periode persoon perspectief plaats plan praktijk principe prioriteit probleem procedure procent proces
    programma project publicatie punt rapport reden reeks referentie relatie rest resultaat rol samenvatting schatting
    selectie situatie soort sprake stap strategie studie stuk succes taak tabel techniek tekst term theorie tijd toekomst
    toelichting toename toepassing totaal trend type uitdaging uitgangspunt uitleg uitvoering uitzondering uur variatie
    verandering verband verbetering vergelijking verschil verslag versie voorbeeld voorbereiding voordeel voorstel
    voorwaarde vorm vraag waarde website week weken wereld werk wijze woord zin januari februari maart april mei juni juli
    augustus september oktober november december maandag dinsdag woensdag donderdag vrijdag zaterdag zondag`),
  modifiers:
    words(`aanvullend aanwezig aanzienlijk adequaat afhankelijk afzonderlijk algemeen algemene ander belangrijk
    belangrijkste bekend bepaald beperkt beschikbaar bestaand beste beter betreffend betrokken bijkomend bijzonder
    bovenstaand breed brede compleet complex concreet concrete constant correct cruciaal cruciale daadwerkelijk
    dergelijk derde desbetreffend divers doeltreffend duidelijk echt eenvoudig eerder eerste effectief effectieve
    efficiënt eigen enorm essentieel essentiële eventueel eventuele exact extra fundamenteel fundamentele gebruikelijk
    gebruikt gedetailleerd geheel gehele gelijk gemakkelijk gemiddeld genoemd gering geschikt gewenst gewoon gewone goed
    groot grote groter grootste gunstig hele hoog hoge hoger hoogste huidig ideaal ideale individueel individuele
    interessant juist klein kleiner laag lage lager laatste makkelijk modern moeilijk mogelijk mooi nader nauwkeurig nieuw
    nodig noodzakelijk normaal normale nuttig onderhavig onderstaand oorspronkelijk optimaal optimale oud overig passend
    perfect potentieel potentiële praktisch precies recent redelijk regelmatig relevant significant slecht soortgelijk
    speciaal speciale specifiek sterk talrijk toekomstig totale traditioneel traditionele tweede typisch uiteindelijk
    uitgebreid uitstekend uniek verder vereist vergelijkbaar verschillend voldoende volgend volledig voorgaand
    voorgesteld voornaamste vorig werkelijk zogenaamd`),
  ending: WESTERN_ENDING,
};
