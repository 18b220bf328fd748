import type { Paradigms } from '../language.ts';

const PLAIN = 'αεηιουωϊϋ';
const ACCENTED = 'άέήίόύώΐΰ';
const ACCENTED_VOWEL = /[άέήίόύώΐΰ]/g;
/** The accent falls on one of the last three syllables, and two vowels may be one syllable. */
const MOST_VOWELS = 5;

/** The Greek spelling dictionary lists forms alone. These paradigms tell their lemmas. */
export const PARADIGMS: Paradigms = {
  endings: [
    'ος η ο οι | ου ης ων ες α ους ε',
    'ος α ο ας οι | ου ων ες ους ε',
    'υς ια υ | ιου ιας ιοι ιες ιων ιους',
    'υς εια υ | ειας ειες ειων εις εος εων εα',
    'ης ες εις | η ους ων',
    'ων ουσα ον | οντος οντα οντες οντων ουσας ουσες ουσων οντας',
    'ος ου ο | οι ους ων ε',
    'ας α ες | ων',
    'ας α αδες | αδων',
    'ης η ες | ων',
    'ης η ηδες | ηδων',
    'εας εα εις | εων',
    'α ας | ες ων',
    'η ης εις | εων εως',
    'η ης | ες ων',
    'ο ου α | ων',
    'ι ια | ιου ιων',
    'μα ματος | ματα ματων',
    'ος ους η | ων',
    'ιμο ιματος | ιματα ιματων',
    'ον οντος οντα | οντων',
    'ος οτος οτα | οτων',
    'ας ατος ατα | ατων',
    'ω ει ουν | εις ουμε ετε ουνε οντας ε α ες αμε ατε αν ανε εται ονται ομαι οταν ονταν',
    'ω ουσε ουσαν | α αω αει ας ει εις αμε ατε ειτε ανε ουν ουμε ωντας ουσα ειται ουνται ιεται ιουνται αται',
    'ομαι εται ονται | εσαι ομαστε εστε ομουν οταν ονταν',
    'ηκα ηκε ηκαν | ηκες ηκαμε ηκατε ει ουν ω εις ουμε ειτε',
  ],
  digraphs: ['ει'],
  unaccented: (word) => word.replace(ACCENTED_VOWEL, (vowel) => PLAIN[ACCENTED.indexOf(vowel)]),
  accented(bare, model) {
    const places = Array.from(bare.matchAll(/[αεηιουωϊϋ]/g), ({ index }) => index).slice(-MOST_VOWELS);
    const usual = model.search(ACCENTED_VOWEL);
    return places
      .sort((a, b) => Math.abs(a - usual) - Math.abs(b - usual))
      .map((at) => bare.slice(0, at) + ACCENTED[PLAIN.indexOf(bare[at])] + bare.slice(at + 1));
  },
};
