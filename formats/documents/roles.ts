import { RoleGuesser } from '../../core/text/roles/guess.ts';
import { isApparatus } from '../../core/text/roles/role.ts';
import { LeftOut } from './left-out.ts';
import type { Passage, ReadOptions } from './passage.ts';

/** Adds the roles that only the text shows, such as those of a reference list, to those that its markup gave. */
export async function* withRoles(
  passages: AsyncIterable<Passage>,
  options: ReadOptions,
): AsyncGenerator<Passage> {
  let guesser = new RoleGuesser();
  const leftOut = new LeftOut();
  for await (const passage of passages) {
    if (passage.kind !== 'text') {
      guesser = new RoleGuesser();
      yield passage;
      continue;
    }
    const { text, roles: marked = [] } = passage;
    const guessed = guesser
      .rolesIn(text, marked)
      .filter(({ role }) => !(options.allText && isApparatus(role)));
    let rest = text.length;
    for (const { from, to, role } of guessed.filter((span) => isApparatus(span.role))) {
      leftOut.count(to - from, role);
      rest -= to - from;
    }
    leftOut.count(rest);
    const kept = options.allText ? marked.filter(({ role }) => !isApparatus(role)) : marked;
    const roles = [...kept, ...guessed].sort((a, b) => a.from - b.from);
    yield roles.length > 0 ? { kind: 'text', text, roles } : { kind: 'text', text };
  }
  leftOut.report(options, 'gives no terms');
}
