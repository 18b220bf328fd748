export const asFiles = (files) =>
  Object.entries(files).map(([name, content]) => ({
    name,
    mimeType: 'text/plain',
    buffer: Buffer.from(content),
  }));

/** Each thing in each sentence. The buffer tank has two translations. */
export function memory() {
  const things = [
    ['heat pump', 'pompe à chaleur'],
    ['expansion valve', 'vanne de détente'],
    ['heating curve', 'courbe de chauffe'],
    ['temperature sensor', 'sonde de température'],
    ['safety valve', 'soupape de sécurité'],
    ['buffer tank', 'cuve tampon', 'réserve thermique'],
    ['compressor', 'machine'],
  ];
  const sentences = [
    ['Check the * every year.', 'Vérifiez la * chaque année.'],
    ['The * is noisy.', 'La * est bruyante.'],
    ['Replace the * if it is faulty.', 'Remplacez la * si elle est défectueuse.'],
    ['Do not open the *.', "N'ouvrez pas la *."],
    ['The * is ready.', 'La * est prête.'],
    ['Clean the * with care.', 'Nettoyez la * avec soin.'],
    ['Adjust the * now.', 'Réglez la * maintenant.'],
    ['The * is new.', 'La * est neuve.'],
  ];
  const side = (language, text) => `<tuv xml:lang="${language}"><seg>${text}</seg></tuv>`;
  const units = things.flatMap(([source, ...targets]) =>
    sentences.map(
      ([en, fr], i) =>
        `<tu>${side('en', en.replace('*', source))}${side('fr', fr.replace('*', targets[i % targets.length]))}</tu>`,
    ),
  );
  return `<?xml version="1.0"?><tmx version="1.4"><header srclang="en"/><body>${units.join('\n')}</body></tmx>`;
}

const concept = (id, terms) =>
  `<termEntry id="${id}">${Object.entries(terms)
    .map(([language, text]) => `<langSet xml:lang="${language}"><tig><term>${text}</term></tig></langSet>`)
    .join('')}</termEntry>`;

/** It has two of the memory's things, and a third with no French. */
export const CLIENT_TBX = `<?xml version="1.0"?><martif type="TBX" xml:lang="en"><text><body>
${concept('c1', { en: 'heat pump', fr: 'pompe à chaleur', de: 'Wärmepumpe' })}
${concept('c2', { en: 'safety valve', fr: 'soupape de sécurité', de: 'Sicherheitsventil' })}
${concept('c3', { en: 'refrigerant', de: 'Kältemittel' })}
</body></text></martif>`;

export const MANUAL = `The heat pump warms the buffer tank. Heat pumps need a flow switch, and the flow switch protects the evaporator.
Check the flow switch and the safety valve every year. A dirty evaporator lowers the output of the heat pump.
Flow switches fail when the refrigerant is too cold. The evaporator holds the refrigerant.
`;
