const cleanUps = [];

/** Runs when the test file ends, last registered first. */
export function atEnd(cleanUp) {
  cleanUps.push(cleanUp);
}

export async function cleanUpAll() {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
}
