import type { InflectionRules } from '../language.ts';

const PARTICLE =
  '[이가은는을를의에와과도만로나란라며고서뿐께]|에게|에서|으로|로써|부터|까지|보다|처럼|마다|조차|마저|밖에|한테|대로|만큼|라는|라고|이나|이란';
/** The copula, and the light verbs that make a verb of a noun. */
const PREDICATE = '[이인일임입였하한할함합해했되된될됨됩돼됐][가-힣]*|다|시[키킨킬켜켰][가-힣]*';

export const inflection: Partial<InflectionRules> = {
  suffixes: new RegExp(`들?(?:(?:${PARTICLE}){0,3}|${PREDICATE})$`, 'y'),
  citationEnding: /(?<=..)(?:하다|되다)$/,
};
