import { UPOS_TAGS, uposNamed } from '../text/token.ts';
import { featsOf, fromUniversal, UNIVERSAL_TAGSET, uposOf } from './interset/universal.ts';
import { Tagset } from './tagset.ts';

/** A tag is a UPOS, alone or with features after a space, tab or bar: `NOUN Number=Plur`. */
export const ud = new Tagset({
  name: 'ud',
  intersetName: UNIVERSAL_TAGSET,
  title: 'Universal Dependencies',
  languages: [],
  decode(tag) {
    const [, upos = '', feats] = /^([A-Z]+)(?:[\s|]+(\S+))?$/.exec(tag) ?? [];
    return uposNamed(upos) && fromUniversal(upos, feats).toObject();
  },
  tags: () => [...UPOS_TAGS],
  encode: (structure) => `${uposOf(structure)} ${featsOf(structure)}`.trimEnd(),
});
