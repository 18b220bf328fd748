import { words } from '../../text/word-list.ts';
import type { GeneralWords } from '../language.ts';

export const GENERAL_WORDS: GeneralWords = {
  nouns: words(`allegato alternativa ambito analisi anno applicazione argomento art. articolo aspetto
    attenzione attività aumento autore base cambiamento capitolo caratteristica caso categoria causa circostanza
    comma concetto conclusione condizione confronto conseguenza contenuto contesto conto corso cosa criterio data
    definizione descrizione dettaglio differenza difficoltà disposizione documento domanda effetto elemento elenco
    esempio esigenza esperienza fase fatto fattore figura fine forma funzione giorno grado gruppo idea importanza
    indicazione informazione inizio insieme interesse introduzione lettera livello luogo maniera merito mese metodo
    minuto misura modalità modo momento mondo motivo necessità nome nota numero obiettivo occasione oggetto opzione
    ora pagina paragrafo parola parte passo periodo persona possibilità presenza principio problema progetto
    proposta punto quantità questione ragione relazione resto riferimento rispetto risposta risultato ruolo scelta
    scopo seguito senso serie settimana sezione situazione soluzione studio tabella tempo termine testo tipo totale
    uso utilizzo valore vantaggio versione volta gennaio febbraio marzo aprile maggio giugno luglio agosto
    settembre ottobre novembre dicembre lunedì martedì mercoledì giovedì venerdì sabato domenica`),
  modifiers:
    words(`adeguato aggiuntivo alto analogo apposito attuale basso breve buono certo competente completo
    comune corretto corrispondente determinato differente disponibile diverso effettivo esistente eventuale facile
    finale fondamentale generale grande idoneo importante indicato iniziale interessato maggiore migliore minore
    necessario normale numeroso nuovo opportuno particolare piccolo possibile precedente predetto presente previsto
    primo principale recente relativo rispettivo secondo seguente semplice simile singolo specifico stabilito
    successivo suddetto sufficiente terzo ulteriore ultimo unico utile utilizzato vario vecchio vigente`),
  ending: /h?[aeio]$/,
};
