// The tagger's work on each token. core/tagging/tagger/decoder.ts lays out the data and calls it.
export { chooseBundles } from './bundles';
export { chooseLabels } from './labels';
export { layOutWeights, sumWeights, weightBytes } from './weights';
