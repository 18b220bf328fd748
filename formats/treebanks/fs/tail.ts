// TrEd keeps the labels of nodes, and their tool tip, as comments in the tail of an FS file.
import type { TreeDocument } from '../../../core/treebanks/document.ts';
import type { FsHeader } from '../../../core/treebanks/fs-header.ts';

const PATTERN = '//Tred:Custom-Attribute:';
const CONTINUATION = '//Tred:Custom-AttributeCont:';
const HINT = '//Tred:Balloon-Pattern:';

type DisplaySettings = Pick<TreeDocument, 'patterns' | 'hint'>;

export function displaySettingsOf(tail: string[], header: FsHeader): DisplaySettings {
  const patterns: string[] = [];
  const hint: string[] = [];
  for (const line of tail) {
    if (line.startsWith(PATTERN)) patterns.push(line.slice(PATTERN.length));
    else if (line.startsWith(HINT)) hint.push(line.slice(HINT.length));
    else if (line.startsWith(CONTINUATION))
      patterns.push(`${patterns.pop() ?? ''}\n${line.slice(CONTINUATION.length)}`);
  }
  // An older editor lists the positions of the attributes to show.
  const positions = patterns.length === 0 ? /^\(([\d,]+)\)/.exec(tail[0] ?? '')?.[1].split(',') : undefined;
  const names = positions?.flatMap((position) => header.attributes[Number(position)] ?? []) ?? [];
  return { patterns: [...patterns, ...names.map((name) => `\${${name}}`)], hint: hint.join('\n') };
}

/** The document's tail, rewritten only if its patterns or hint have changed. */
export function tailLines({ tail, header, patterns, hint }: TreeDocument): string[] {
  if (JSON.stringify(displaySettingsOf(tail, header)) === JSON.stringify({ patterns, hint })) return tail;
  return [
    ...tail.filter((line) => ![PATTERN, CONTINUATION, HINT].some((start) => line.startsWith(start))),
    ...patterns.flatMap((pattern) =>
      pattern.split('\n').map((line, i) => (i === 0 ? PATTERN : CONTINUATION) + line),
    ),
    ...(hint === '' ? [] : hint.split('\n').map((line) => HINT + line)),
  ];
}
