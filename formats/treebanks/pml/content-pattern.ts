/** From the positions at which a part of a pattern may start, those at which it may end. */
type Matcher = (starts: Set<number>) => Set<number>;

/**
 * Whether the names of a sequence's elements fit a pattern such as `meta?, (s | p)+`. It follows all ways
 * through the pattern at once, where a backtracking regular expression could take exponential time.
 */
export function matchesContentPattern(pattern: string, names: string[]): boolean {
  const tokens = (pattern.match(/[(),|?*+]|[^\s(),|?*+]+/g) ?? []).reverse();
  const accept = (token: string) => tokens.at(-1) === token && tokens.pop() !== undefined;

  const choice = (): Matcher => {
    const options = [series()];
    while (accept('|')) options.push(series());
    return (starts) => new Set(options.flatMap((option) => [...option(starts)]));
  };
  const series = (): Matcher => {
    const parts = [repeated()];
    while (accept(',')) parts.push(repeated());
    return (starts) => parts.reduce((positions, part) => part(positions), starts);
  };
  const repeated = (): Matcher => {
    const once = single();
    if (accept('?')) return (starts) => new Set([...starts, ...once(starts)]);
    if (accept('*')) return (starts) => repeat(once, starts);
    return accept('+') ? (starts) => repeat(once, once(starts)) : once;
  };
  const single = (): Matcher => {
    if (accept('(')) {
      const group = choice();
      accept(')');
      return group;
    }
    const name = tokens.pop();
    return (starts) =>
      new Set([...starts].filter((i) => i < names.length && names[i] === name).map((i) => i + 1));
  };

  return choice()(new Set([0])).has(names.length);
}

function repeat(once: Matcher, starts: Set<number>): Set<number> {
  const reached = new Set(starts);
  for (let fresh = starts; fresh.size > 0; ) {
    fresh = new Set([...once(fresh)].filter((position) => !reached.has(position)));
    for (const position of fresh) reached.add(position);
  }
  return reached;
}
