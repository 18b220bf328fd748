/** How many lines at the top, and at the bottom, of a page may be its header or footer. */
const EDGE_LINES = 3;
/** A header that names the chapter recurs within a few pages, if only on every other one. */
const NEARBY_PAGES = 4;
const LONGEST_HEADER = 160;

const PAGE_NUMBER =
  /^[-–—[( ]*(?:(?:page|p\.|seite|pagina|página|blz\.?) ?)?(\d{1,4}|[ivxl]{1,6})(?: ?(?:\/|of|sur|von|van|de) ?\d{1,4})?[-–—\]) ]*$/i;

export function isPageNumber(line: string): boolean {
  return line.length < 30 && PAGE_NUMBER.test(line);
}

/** A line in every form that could recur: as it is, without its numbers, or by how its number follows the page. */
function signatures(line: string, page: number): string[] {
  if (line.length > LONGEST_HEADER) return [];
  const numbers = [/^\d{1,4}(?=\s)/, /(?<=\s)\d{1,4}$/].flatMap((edge) => edge.exec(line) ?? []);
  const pattern = line.replace(/\d+|^[ivxl]+\b|\b[ivxl]+$/g, '#').replace(/\s+/g, ' ');
  return [`text ${pattern}`, ...numbers.map((number) => `offset ${Number(number) - page}`)];
}

/** Drops page numbers, and the headers and footers that recur at the edges of pages. */
export function dropRunningLines<Line>(pages: Line[][], textOf: (line: Line) => string): Line[][] {
  const edgesOf = (lines: Line[]): number[][] => {
    const filled = [...lines.keys()].filter((index) => textOf(lines[index]) !== '');
    return [filled.slice(0, EDGE_LINES), filled.slice(-EDGE_LINES).reverse()];
  };
  const edges = pages.map(edgesOf);
  const marks = edges.map((sides, page) =>
    sides.map((side) => side.map((index) => signatures(textOf(pages[page][index]), page))),
  );

  function recurs(page: number, side: number, depth: number): boolean {
    const first = Math.max(0, page - NEARBY_PAGES);
    const others = marks.slice(first, page + NEARBY_PAGES + 1).filter((_, i) => first + i !== page);
    // A sentence that happens to end two pages is text; so is a repeated heading further in.
    const isDoubtful = /[.!?:]$/.test(textOf(pages[page][edges[page][side][depth]])) || depth > 0;
    const needed = isDoubtful ? Math.max(1, Math.min(3, others.length)) : 1;
    return marks[page][side][depth].some(
      (mark) => others.filter((other) => other[side][depth]?.includes(mark)).length >= needed,
    );
  }

  return pages.map((lines, page) => {
    const dropped = new Set<number>();
    for (const [side, indexes] of edges[page].entries()) {
      for (const [depth, index] of indexes.entries()) {
        if (!isPageNumber(textOf(lines[index])) && !recurs(page, side, depth)) break;
        dropped.add(index);
      }
    }
    // Pages that are the same all through are copies, not furniture.
    const isAllDropped = lines.every((line, index) => dropped.has(index) || textOf(line) === '');
    return isAllDropped && dropped.size > 2 ? lines : lines.filter((_, index) => !dropped.has(index));
  });
}
