import type { Clash, Entry } from '../api/types.ts';

/** A request that must reach the server. It is plain data, so that it outlives the page. */
export interface Save {
  method: 'POST' | 'PATCH';
  path: string;
  body?: object;
  /** Such as: the definition of “heat pump”. */
  label: string;
  /** What was typed, and the key of the field that shows it until it is saved. */
  typed?: { field: string; text: string };
  /** The values that the person saw. To find one of them in the way is no conflict. */
  seen?: (string | null)[];
  /** The id of the save whose change this undoes. `path` is then that of the termbase's changes. */
  undoes?: string;
  /** Why it waits for the person. */
  refusal?: { message: string; clash?: Clash };
}

const ITEMS_PER_REQUEST = 1000;

export function inBatches<Item>(items: Item[], saveOf: (batch: Item[]) => Save): Save[] {
  return Array.from({ length: Math.ceil(items.length / ITEMS_PER_REQUEST) }, (_, index) =>
    saveOf(items.slice(index * ITEMS_PER_REQUEST, (index + 1) * ITEMS_PER_REQUEST)),
  );
}

type Part = Record<string, unknown>;

/** A copy of a request's body, with `change` applied to each object in it. */
function mapParts(value: unknown, change: (part: Part) => Part): unknown {
  if (Array.isArray(value)) return value.map((each) => mapParts(each, change));
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).map(([name, each]) => [
    name,
    name === 'seen' ? each : mapParts(each, change),
  ]);
  return change(Object.fromEntries(entries));
}

/** The save as it would be, had its author seen what the server has now. */
export function overruling(save: Save, { conflicts, entries = [] }: Clash): Save {
  const body = mapParts(save.body, (part) => {
    if ('version' in part) {
      const now = 'id' in part ? entries.find(({ id }) => id === part.id) : entries[0];
      return { ...part, version: now?.version ?? part.version };
    }
    // Of many rows, or of a term's translations, a conflict does not say which one it is about.
    const isPlaced = save.typed && conflicts.length === 1 && conflicts[0].field !== 'verdict';
    const now = isPlaced && { [conflicts[0].field]: conflicts[0].current };
    const isSameField = now && conflicts[0].field in ((part.seen as Part | undefined) ?? {});
    return { ...part, seen: isSameField ? { ...(part.seen as Part), ...now } : undefined };
  });
  return { ...save, body: body as object, refusal: undefined };
}

/** Whether all that is in the way is what the person saw or wants: their own last change, as a rule. */
export function isHarmless({ seen = [] }: Save, { conflicts }: Clash): boolean {
  return conflicts.every(({ current, proposed }) => current === proposed || seen.includes(current));
}

const PARAGRAPHS = ['definition', 'note', 'usageNote', 'context'];

/** The save with the other person's text above one's own, if the field has room for both. */
export function keepingBoth(save: Save, clash: Clash): Save | undefined {
  const [{ field, current, proposed }] = clash.conflicts;
  if (!save.typed || clash.conflicts.length > 1 || !PARAGRAPHS.includes(field) || !current || !proposed)
    return undefined;
  const text = `${current}\n${proposed}`;
  const body = mapParts(save.body, (part) => (field in part ? { ...part, [field]: text } : part)) as object;
  return overruling({ ...save, body, typed: { ...save.typed, text } }, clash);
}

/** The rest of a save of many rows, without those that somebody else has changed. */
export function yielding(save: Save, { conflicts }: Clash): Save | undefined {
  const taken = new Set<unknown>(conflicts.flatMap(({ entry, term }) => [entry, term]));
  const [name, rows] = Object.entries(save.body ?? {}).find(([key]) => /^(items|decisions)$/.test(key)) ?? [];
  const rest = (rows as Part[] | undefined)?.filter(
    ({ id, form, source }) => !taken.has(id ?? form ?? source),
  );
  return name && rest?.length && rest.length < rows.length ? { ...save, body: { [name]: rest } } : undefined;
}

/** The save as it follows its author's last one, which took each of these entries one version on. */
export function following(save: Save, entries: Entry[]): Save {
  const versions = new Map(entries.map(({ id, version }) => [id, version]));
  const named = decodeURIComponent(save.path.slice(save.path.lastIndexOf('/') + 1));
  const body = mapParts(save.body, (part) => {
    const version = versions.get((part.id as string | undefined) ?? named);
    return version !== undefined && part.version === version - 1 ? { ...part, version } : part;
  });
  return { ...save, body: body as object };
}
