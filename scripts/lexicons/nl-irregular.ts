// OpenTaal's dictionary lists these forms as words of their own, with nothing to tie them to their lemmas.

function rows(table: string): string[][] {
  return table.split(',').map((row) => row.trim().split(' '));
}

/** Singular and plural. */
export const IRREGULAR_NOUNS = rows(`
  bad baden, bedrag bedragen, been benen, blad bladen, blad bladeren, dag dagen, dak daken, dal dalen, ei eieren,
  gat gaten, gebrek gebreken, glas glazen, goed goederen, kalf kalveren, kind kinderen, koe koeien, lid leden,
  pad paden, rad raderen, rund runderen, schip schepen, slag slagen, slot sloten, spel spelen, stad steden,
  vat vaten, verdrag verdragen, weg wegen`);

/** Infinitive, past singular, past plural, and the participle without its "ge". */
export const STRONG_VERBS = rows(`
  bergen borg borgen borgen, bieden bood boden boden, bijten beet beten beten, binden bond bonden bonden,
  blazen blies bliezen blazen, blijken bleek bleken bleken, blijven bleef bleven bleven,
  breken brak braken broken, brengen bracht brachten bracht, buigen boog bogen bogen, denken dacht dachten dacht,
  doen deed deden daan, dragen droeg droegen dragen, drijven dreef dreven dreven, dringen drong drongen drongen,
  drinken dronk dronken dronken, dwijnen dween dwenen dwenen, dwingen dwong dwongen dwongen, gaan ging gingen gaan,
  gelden gold golden golden, geven gaf gaven geven, gieten goot goten goten, ginnen gon gonnen gonnen,
  glijden gleed gleden gleden, graven groef groeven graven, grijpen greep grepen grepen, hangen hing hingen hangen,
  heffen hief hieven heven, helpen hielp hielpen holpen, houden hield hielden houden, kiezen koos kozen kozen,
  kijken keek keken keken, klimmen klom klommen klommen, klinken klonk klonken klonken, komen kwam kwamen komen,
  kopen kocht kochten kocht, krijgen kreeg kregen kregen, krimpen kromp krompen krompen, kruipen kroop kropen kropen,
  laten liet lieten laten, lezen las lazen lezen, liezen loor loren loren, liggen lag lagen legen,
  lijden leed leden leden, lijken leek leken leken, lopen liep liepen lopen, meten mat maten meten,
  mijden meed meden meden, nemen nam namen nomen, rijden reed reden reden, rijzen rees rezen rezen,
  roepen riep riepen roepen, schenden schond schonden schonden, schenken schonk schonken schonken,
  schieten schoot schoten schoten, schijnen scheen schenen schenen, schrijden schreed schreden schreden,
  schrijven schreef schreven schreven, schuiven schoof schoven schoven, slaan sloeg sloegen slagen,
  slapen sliep sliepen slapen, slijten sleet sleten sleten, sluiten sloot sloten sloten,
  smelten smolt smolten smolten, snijden sneed sneden sneden, spreken sprak spraken sproken,
  springen sprong sprongen sprongen, spuiten spoot spoten spoten, staan stond stonden staan,
  steken stak staken stoken, stelen stal stalen stolen, sterven stierf stierven storven,
  stijgen steeg stegen stegen, strijden streed streden streden, treden trad traden treden,
  treffen trof troffen troffen, trekken trok trokken trokken, vallen viel vielen vallen, vangen ving vingen vangen,
  varen voer voeren varen, vechten vocht vochten vochten, vinden vond vonden vonden, vliegen vloog vlogen vlogen,
  vragen vroeg vroegen vraagd, wegen woog wogen wogen, werpen wierp wierpen worpen, werven wierf wierven worven,
  weten wist wisten weten, wijken week weken weken, wijzen wees wezen wezen, winnen won wonnen wonnen,
  zenden zond zonden zonden, zien zag zagen zien, zingen zong zongen zongen, zinken zonk zonken zonken,
  zitten zat zaten zeten, zoeken zocht zochten zocht, zuigen zoog zogen zogen, zwemmen zwom zwommen zwommen`);
