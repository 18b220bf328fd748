import { baseName } from '../../format.ts';

/** What people and file managers add to the name of a file that they have saved again. */
const VERSION_MARKS =
  /([ _.-]+(copy|final|new|edited|updated|revised|(v|rev|version ?)\d+(\.\d+)*)|[ _]?\(\d+\))+$/;

function plainName(path: string): string {
  const [, stem, ending] = /^(.*?)(\.\w{1,8})?$/s.exec(baseName(path).toLowerCase()) ?? [];
  return stem.replace(VERSION_MARKS, '') + (ending ?? '');
}

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

/** Finds the documents of which a file's name suggests that it is a later version. */
export function versionFinder<Named extends { name: string }>(documents: Named[]): (path: string) => Named[] {
  const byName = new Map<string, Named[]>();
  for (const document of documents) {
    const name = plainName(document.name);
    byName.set(name, [...(byName.get(name) ?? []), document]);
  }
  return (path) => {
    const namesakes = byName.get(plainName(path)) ?? [];
    const same = namesakes.filter(({ name }) => name === path);
    if (same.length > 0) return same;
    // With several, the numbers in their names are those of a series.
    const beside = namesakes.filter(({ name }) => folderOf(path) === '' || folderOf(name) === folderOf(path));
    return beside.length === 1 ? beside : [];
  };
}
