// The feature inventory of Interset 3 (Zeman 2008, "Reusable Tagset Conversion Using Tagset Drivers").

export interface FeatureDefinition {
  /** Lower numbers are settled first when a structure is fitted to a tagset. */
  priority: number;
  /** Its name in Universal Dependencies, or empty. */
  universalName: string;
  /** In print order, without the empty value. */
  values: readonly string[];
  /** The order in which values are tried when nothing better is known. */
  fallbackOrder: readonly string[];
  /** The values that best stand in for a value. */
  preferred: ReadonlyMap<string, readonly string[]>;
}

/** Values are separated by spaces. `dual>plur,_` prefers `plur`, then the empty value, in place of `dual`. */
function define(
  priority: number,
  universalName: string,
  values: string,
  { fallback = values, prefer = '' } = {},
): FeatureDefinition {
  const words = (text: string) => text.match(/\S+/g) ?? [];
  const preferred = words(prefer).map((rule) => {
    const [value, ...substitutes] = rule.split(/[>,]/);
    return [value, substitutes.map((substitute) => (substitute === '_' ? '' : substitute))] as const;
  });
  return {
    priority,
    universalName,
    values: words(values),
    fallbackOrder: words(fallback),
    preferred: new Map(preferred),
  };
}

// A verb may agree with several arguments, and a noun with its possessor: these features come in layers.
const gender = (priority: number, layer = '') =>
  define(priority, `Gender${layer}`, 'masc fem com neut', {
    fallback: 'neut com masc fem',
    prefer: 'com>masc,fem masc>com fem>com',
  });
const person = (priority: number, layer: string) =>
  define(priority, `Person${layer}`, '1 2 3', { fallback: '3 1 2' });
const number = (priority: number, layer: string) =>
  define(priority, `Number${layer}`, 'sing dual plur', { prefer: 'dual>plur' });
const politeness = (priority: number, layer = '') =>
  define(priority, `Polite${layer}`, 'infm form elev humb', {
    prefer: 'form>elev,humb elev>form,humb humb>form,elev',
  });

/** In print order. */
export const FEATURES = {
  pos: define(10, '', 'noun adj num verb adv adp conj part int punc sym', {
    fallback: 'part noun verb sym punc adj num adv adp conj int',
    prefer: 'noun>verb adj>noun num>adj adp>adv conj>adp punc>sym sym>punc',
  }),
  extpos: define(12, 'ExtPos', 'noun adj num verb adv adp sconj cconj part intj', {
    fallback: 'part noun verb adj num adv adp sconj cconj intj',
    prefer: 'noun>verb adj>noun num>adj adp>adv sconj>adp cconj>sconj,adp',
  }),
  nountype: define(80, 'NounType', 'com prop class'),
  nametype: define(
    85,
    'NameType',
    'geo prs giv sur nat com pro oth col sci che med tec cel gov jus fin env cul spo hob',
    {
      prefer: 'prs>giv,sur giv>prs sur>prs nat>prs com>pro pro>com che>sci cel>tec',
    },
  ),
  adjtype: define(90, 'AdjType', 'pdt'),
  prontype: define(100, 'PronType', 'prn prs rcp art int rel exc dem emp neg ind tot', {
    fallback: 'prn ind dem prs rcp int rel exc emp neg tot art',
    prefer: 'rcp>prs int>rel,exc rel>int exc>int emp>dem neg>ind tot>ind',
  }),
  numtype: define(110, 'NumType', 'card ord mult frac sets dist range', {
    prefer: 'card>_,ord ord>_,card frac>card sets>card dist>card range>card',
  }),
  numform: define(120, 'NumForm', 'word digit roman combi', {
    prefer: 'digit>roman roman>digit combi>digit',
  }),
  numvalue: define(130, 'NumValue', '1 2 3', { prefer: '2>3 3>2' }),
  verbtype: define(140, 'VerbType', 'aux cop mod light verbconj', { prefer: 'cop>aux mod>aux' }),
  advtype: define(150, 'AdvType', 'man loc tim sta deg cau mod adadj ex'),
  adpostype: define(155, 'AdpType', 'prep post circ voc preppron comprep', { prefer: 'voc>prep' }),
  conjtype: define(160, 'ConjType', 'coor sub comp oper'),
  parttype: define(165, 'PartType', 'mod emp res inf vbp'),
  punctype: define(170, 'PunctType', 'peri qest excl quot brck comm colo semi dash root', {
    fallback: 'colo comm peri qest excl quot brck semi dash root',
    prefer: 'peri>colo qest>peri excl>peri quot>brck brck>quot comm>colo semi>comm dash>colo',
  }),
  puncside: define(180, 'PunctSide', 'ini fin'),
  synpos: define(200, '', 'subst attr adv pred'),
  morphpos: define(205, 'MorphPos', 'noun adj pron num adv mix def', {
    fallback: 'mix noun adj pron num adv def',
  }),
  poss: define(210, 'Poss', 'yes'),
  reflex: define(220, 'Reflex', 'yes'),
  foreign: define(400, 'Foreign', 'yes'),
  abbr: define(20, 'Abbr', 'yes'),
  hyph: define(30, 'Hyph', 'yes'),
  typo: define(430, 'Typo', 'yes'),
  echo: define(40, 'Echo', 'rdp ech', { prefer: 'rdp>ech ech>rdp' }),
  polarity: define(240, 'Polarity', 'pos neg'),
  definite: define(250, 'Definite', 'ind spec def cons com', { prefer: 'spec>ind cons>def com>cons,def' }),
  gender: gender(300),
  animacy: define(310, 'Animacy', 'anim hum nhum inan', { prefer: 'hum>anim nhum>anim,inan' }),
  number: define(320, 'Number', 'sing dual tri pauc grpa plur grpl inv ptan coll count', {
    prefer: 'dual>plur tri>plur pauc>plur grpa>plur grpl>plur ptan>plur coll>sing count>plur',
  }),
  case: define(
    330,
    'Case',
    `nom gen dat acc voc loc ins abl del par dis ess tra com abe ine ela ill ade all sub sup lat per add tem
     ter abs erg cau ben cns equ cmp`,
    {
      fallback: `nom acc dat gen loc ins voc abl del par dis ess tra com abe ine ela ill add ade sup all sub lat
        per tem ter abs erg cau ben cns equ cmp`,
      prefer: `dat>ben loc>ine,ade,sup,tem abl>del,lat,loc del>abl,lat,loc par>gen com>ins ine>loc ela>loc
        ill>lat,loc ade>sup,loc all>sub,lat,loc sub>all,lat,loc sup>ade,loc lat>all,sub,loc per>lat add>ill
        tem>loc ter>ill abs>nom,acc erg>nom ben>dat cns>ben equ>cmp cmp>equ`,
    },
  ),
  prepcase: define(340, 'PrepCase', 'npr pre'),
  degree: define(230, 'Degree', 'pos cmp sup abs equ dim aug', { prefer: 'sup>cmp abs>sup equ>cmp,pos' }),
  person: define(260, 'Person', '0 1 2 3 4', { fallback: '3 1 2 0 4', prefer: '4>3' }),
  clusivity: define(265, 'Clusivity', 'in ex'),
  polite: politeness(350),
  possgender: gender(360, '[psor]'),
  possperson: person(370, '[psor]'),
  possnumber: number(380, '[psor]'),
  possednumber: number(390, '[psee]'),
  absperson: person(400, '[abs]'),
  ergperson: person(401, '[erg]'),
  datperson: person(402, '[dat]'),
  absnumber: number(403, '[abs]'),
  ergnumber: number(404, '[erg]'),
  datnumber: number(405, '[dat]'),
  abspolite: politeness(406, '[abs]'),
  ergpolite: politeness(407, '[erg]'),
  datpolite: politeness(408, '[dat]'),
  erggender: gender(409, '[erg]'),
  datgender: gender(410, '[dat]'),
  position: define(411, 'Position', 'prenom postnom nom free'),
  subcat: define(50, 'Subcat', 'intr tran'),
  verbform: define(60, 'VerbForm', 'fin inf sup part conv vnoun ger gdv', {
    fallback: 'inf fin part vnoun ger gdv sup conv',
    prefer: 'vnoun>ger ger>vnoun gdv>part',
  }),
  mood: define(70, 'Mood', 'ind imp cnd pot sub jus prp opt des nec qot adm', {
    prefer: 'imp>nec cnd>sub pot>cnd sub>cnd,jus,opt jus>sub,opt prp>jus opt>jus des>jus nec>imp qot>ind',
  }),
  tense: define(270, 'Tense', 'pres fut past aor imp pqp', {
    prefer: 'past>aor,imp aor>past imp>past pqp>past',
  }),
  voice: define(280, 'Voice', 'act mid pass rcp cau int antip dir inv'),
  evident: define(285, 'Evident', 'fh nfh'),
  aspect: define(290, 'Aspect', 'imp perf prosp prog hab iter'),
  strength: define(437, 'Strength', 'weak strong'),
  variant: define(440, 'Variant', 'short long 0 1 2 3 4 5 6 7 8 9 a b c', {
    fallback: '0 1 2 3 4 5 6 7 8 9 a b c short long',
  }),
  style: define(420, 'Style', 'arch rare form poet norm coll vrnc slng expr derg vulg', {
    fallback: 'norm form rare arch coll poet vrnc slng derg expr vulg',
    prefer: 'arch>rare,form rare>arch,form expr>coll derg>coll vulg>derg',
  }),
} satisfies Record<string, FeatureDefinition>;

/** A feature with a closed list of values. */
export type EnumeratedFeature = keyof typeof FEATURES;

/** `tagset` names where a structure came from, and `other` holds what only that tagset can say. */
export type Feature = EnumeratedFeature | 'tagset' | 'other';

export const ENUMERATED_FEATURES = Object.keys(FEATURES) as readonly EnumeratedFeature[];

export const FEATURES_BY_PRIORITY: readonly EnumeratedFeature[] = ENUMERATED_FEATURES.toSorted(
  (a, b) => FEATURES[a].priority - FEATURES[b].priority,
);

export function isEnumerated(name: string): name is EnumeratedFeature {
  return Object.hasOwn(FEATURES, name);
}

/** Every feature, in print order. */
export function knownFeatures(): Feature[] {
  return [...ENUMERATED_FEATURES, 'tagset', 'other'];
}

/** Every feature, the one that is settled first coming first. */
export function priorityFeatures(): Feature[] {
  return [...FEATURES_BY_PRIORITY, 'tagset', 'other'];
}
