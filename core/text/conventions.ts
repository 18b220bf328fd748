/** How a language's spelling bears on where its tokens end. */
export interface Conventions {
  /** Lower-case words that keep their full stop. */
  abbreviations: ReadonlySet<string>;
  /** Abbreviations that are also words: they keep the stop only before a number, as in "no. 5". */
  numberLabels: ReadonlySet<string>;
  /** Capitalised words that show that a sentence has begun, even after an abbreviation. */
  sentenceOpeners: ReadonlySet<string>;
  /** An elided word at the start of another, such as French "l'". */
  proclitic?: RegExp;
  /** A word at the end of another, such as English "n't". */
  enclitic?: RegExp;
  /** A word that begins with an apostrophe, such as Dutch "'t". */
  clipped?: RegExp;
  /** Whether "3." is an ordinal, as in German. */
  ordinalStop?: boolean;
}

const SHARED_ABBREVIATIONS = 'al ca cf co corp dr etc fig figs ibid inc jr ltd mr mrs pp prof sp spp st vs';
const SHARED_NUMBER_LABELS = 'art cap eq no nos nr p par para ref sec tab tel vol';
const APOSTROPHE = "['’]";

function conventions(
  abbreviations: string,
  sentenceOpeners: string,
  rest: Partial<Conventions> = {},
): Conventions {
  return {
    abbreviations: new Set(`${SHARED_ABBREVIATIONS} ${abbreviations}`.trim().split(/\s+/)),
    numberLabels: new Set(SHARED_NUMBER_LABELS.split(' ')),
    sentenceOpeners: new Set(sentenceOpeners.split(/\s+/)),
    ...rest,
  };
}

const BY_LANGUAGE = new Map<string, Conventions>(
  Object.entries({
    en: conventions(
      `approx apr assn aug ave blvd bros capt ch col dec dept ed eds eqs esp est feb gen gov govt hon incl jan
       jul jun lt messrs mt nov oct resp rep rev sen sep sept sgt sr subsp univ viz`,
      `A After All Also Although An And As At Both But By Each For He Here However If In It Its Moreover Most
       On Our She Since Some Such That The Their There Therefore These They This Those Thus To We What When While You`,
      {
        enclitic: new RegExp(`(?:n${APOSTROPHE}t|${APOSTROPHE}(?:s|d|m|ll|re|ve))$`, 'i'),
        clipped: new RegExp(`^${APOSTROPHE}(?:s|d|m|ll|re|ve)$`, 'i'),
      },
    ),
    fr: conventions(
      'apr av avr bd chap coll déc dir éd env ex févr janv juil mlle mme nov oct op réf resp ste suiv tél',
      `Au Ce Cela Ces Cette Dans Elle Elles En Il Ils Je L' L’ La Le Les Mais Nous On Par Pour Si Un Une Vous`,
      {
        proclitic: new RegExp(`^(?:[cçdjlmnst]|(?:jus|lors|puis|quoi)?qu)${APOSTROPHE}`, 'i'),
        enclitic: /(?<!^rendez)(?:-t)?-(?:je|tu|ils?|elles?|on|nous|vous|ce|moi|toi)$/i,
      },
    ),
    nl: conventions(
      'afb bijv blz bv dhr drs enz evt excl incl ing ir jl mevr mln mld nl ong resp zg zgn',
      'Als Bij Daarom Dat De Deze Die Dit Een Er Het Hij Ik In Maar Met Na Om Ook Op Voor We Wij Ze Zij',
      { clipped: new RegExp(`^${APOSTROPHE}(?:[kmnst]|s-\\p{L}+)$`, 'u') },
    ),
    de: conventions(
      'abb abs allg bd bspw bzgl bzw dipl engl evtl geb gem ggf hrsg ing inkl jh kap max mind mio mrd sog str usw vgl zzgl',
      'Aber Als Am Auch Auf Bei Das Der Die Dies Diese Ein Eine Er Es Für Ich Im In Mit Nach Sie Und Wenn Wir',
      { ordinalStop: true },
    ),
    es: conventions(
      'aprox av avda dña dra dto ed ee ej gral ing lic núm pág págs sr sra sres srta sta ud uds uu',
      'Al Con El En Es Esta Este Esto La Las Los No Para Pero Por Se Si Sin Su Un Una',
    ),
    pt: conventions(
      'aprox av dra ed eng ex exa exmo lda ltda núm pág págs profa séc sr sra srs sta',
      'A As Com Ele Ela Em Esta Este Isso Mas Na No Não O Os Para Por Se Um Uma É',
    ),
    it: conventions('avv dott ecc ing pag sig', 'Il In La Le Gli Ma Non Per Questo Un Una', {
      proclitic: new RegExp(`^(?:[cdlmnstv]|un|(?:a|da|de|ne|su|que)ll|quest)${APOSTROPHE}`, 'i'),
    }),
    ko: conventions('', '', { enclitic: /(?<=[가-힣]{2}|[A-Z])(?:에서는?|으로|[은는을를의에와])$/ }),
    ca: conventions('pàg sr sra', 'El Els En La Les Per Un Una', {
      proclitic: new RegExp(`^[dlmnst]${APOSTROPHE}`, 'i'),
    }),
  }),
);

const ORDINAL_STOP_LANGUAGES = new Set('cs da et fi hr hu is lv no pl sk sl sr tr'.split(' '));

export function conventionsOf(language: string): Conventions {
  return (
    BY_LANGUAGE.get(language) ?? conventions('', '', { ordinalStop: ORDINAL_STOP_LANGUAGES.has(language) })
  );
}
