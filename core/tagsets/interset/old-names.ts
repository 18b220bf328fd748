// What Interset 2.002 called things.

const RENAMED_FEATURES = {
  negativeness: 'polarity',
  definiteness: 'definite',
  animateness: 'animacy',
  politeness: 'polite',
} as const;

export type OldFeature = keyof typeof RENAMED_FEATURES;

/** From `feature=value`, under the feature's current name, to what now says the same. */
const RENAMED_VALUES = new Map<string, Record<string, string>>([
  ...['number', 'possnumber', 'possednumber'].map((name) => [`${name}=plu`, { [name]: 'plur' }] as const),
  ...['poss', 'reflex', 'foreign', 'abbr', 'hyph', 'typo'].map(
    (name) => [`${name}=${name}`, { [name]: 'yes' }] as const,
  ),
  ['degree=comp', { degree: 'cmp' }],
  ['aspect=pro', { aspect: 'prosp' }],
  ['verbform=trans', { verbform: 'conv' }],
  ['polite=inf', { polite: 'infm' }],
  ['polite=pol', { polite: 'form' }],
  ['numtype=gen', { numtype: 'mult' }],
  ['tense=nar', { tense: 'past', evident: 'nfh' }],
  ['definite=red', { definite: 'cons' }],
  ['adjtype=det', { prontype: 'prn' }],
  ['adjtype=art', { prontype: 'art' }],
  ['punctype=symb', { pos: 'sym' }],
  ['case=ist', {}],
]);

export function currentName(feature: string): string {
  return Object.hasOwn(RENAMED_FEATURES, feature) ? RENAMED_FEATURES[feature as OldFeature] : feature;
}

/** The assignments that replace an old value, which may be to other features; undefined for any other value. */
export function currentValues(feature: string, value: string): Record<string, string> | undefined {
  return RENAMED_VALUES.get(`${feature}=${value}`);
}
