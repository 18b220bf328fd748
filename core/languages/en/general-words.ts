import { words } from '../../text/word-list.ts';
import { WESTERN_ENDING } from '../families.ts';
import type { GeneralWords } from '../language.ts';

export const GENERAL_WORDS: GeneralWords = {
  nouns:
    words(`ability absence abstract account achievement acknowledgement addition advance advantage aim alternative amount
    analysis annex answer appendix application approach area argument article aspect assessment assumption attempt
    attention author availability average background basis beginning behalf benefit bit bottom case category cause
    challenge chance change chapter characteristic choice circumstance class column combination comment comparison
    complexity component concept concern conclusion condition consequence consideration content context contrast
    contribution copyright couple course criterion data date day deal decade decrease definition degree description
    detail determination development diagram difference difficulty discussion document drawback edition effect
    effectiveness effort element emphasis end establishment estimate evaluation event example exception existence
    experience explanation extent fact factor feature field fig. figure finding focus form framework function future
    goal graph group guide half hour idea identification illustration impact implementation implication importance
    improvement increase index indication influence information initiative insight instance intention interest
    introduction involvement issue item key kind knowledge lack level limit limitation line list literature look lot
    majority manner matter maximum means measure meeting method methodology minimum minute moment month name nature
    necessity need note number objective observation occasion opinion opportunity option order outline overview page
    paper paragraph part participation people percent percentage period person perspective photo picture piece place
    plan point portion possibility practice preparation presence presentation principle priority problem procedure
    process programme progress project proportion proposal publication purpose quality quantity question range reader
    reason recommendation reference regard relation relationship remark report requirement research respect rest
    result review role scope section selection sense series set side significance situation size solution sort source
    stage start step strategy study subject success suggestion summary support table task technique term text theory
    thing time today top topic total trend type understanding use value variation variety version view way website
    week while whole word work world year january february march april may june july august september october
    november december monday tuesday wednesday thursday friday saturday sunday`),
  modifiers:
    words(`able above acceptable accurate actual additional adequate aforementioned alternative apparent applicable
    appropriate approximate associated available average bad based basic below best better big brief broad careful
    certain clear close common comparable complete complex comprehensive concerned concrete considerable consistent
    constant conventional correct corresponding crucial current decreased dependent desired detailed different difficult
    distinct diverse due earlier easy effective efficient enhanced enormous entire equal essential exact excellent
    existing expected extensive extra favourable few final first following former frequent full fundamental further
    future general given good great greater greatest high higher highest huge ideal identical important impossible
    improved increased increasing individual initial interesting key known large larger largest last later latest latter
    likely limited little low lower lowest main major many minor modern multiple necessary new next nice normal novel
    numerous observed obtained obvious old only optimal original other overall own particular perfect poor possible
    potential powerful practical precise present previous proper proposed real reasonable recent reduced regular related
    relevant remaining required respective resulting same satisfactory second selected separate serious several
    significant similar simple single slight small smaller so-called special specific strong subsequent substantial
    successful such sufficient suitable third total traditional true typical unique unknown useful usual various
    well-known whole wide wrong`),
  ending: WESTERN_ENDING,
};
