import { packagePath } from '../../../formats/io/package-path.ts';

/** What `termloom` says when it is given nothing. */
export function welcome(): string {
  return `termloom finds the terms of documents and translation memories, keeps them in
termbases, and checks translations against them.

Start in your browser, where example files are a click away:

  termloom serve --open

Or try the commands on the same files:

  termloom examples
  cd termloom-examples
  termloom extract corpus                       the terms of some documents
  termloom glossary memory.tmx                  a glossary from a memory
  termloom check draft.xlf --terms client.tbx   the faults of a translation

"termloom --help" lists all commands. The tutorial takes twenty minutes:
${packagePath('docs', 'tutorial.md')}
`;
}
