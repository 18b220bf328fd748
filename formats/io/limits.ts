const MiB = 2 ** 20;
const GiB = 2 ** 30;

/** What is refused, well above real use. docs/reference/limits.md explains each. */
export const LIMITS = {
  /** One file, after decompression. */
  fileBytes: 16 * GiB,
  /** A file that has to be held in memory, such as a PDF or a rule file. */
  wholeFileBytes: 400 * MiB,
  /** Compressed data may grow to `freeExpansionBytes`, and beyond that by this factor. */
  expansionRatio: 250,
  freeExpansionBytes: 128 * MiB,
  archiveMembers: 1_000_000,
  /** Archives within archives, and layers of compression. */
  archiveDepth: 4,
  /** One line of a line-based format, one row of a table, or one run of XML text. */
  recordCharacters: 64 * MiB,
  /** As in Excel. Columns beyond it are not read. */
  tableColumns: 16_384,
  markupDepth: 1000,
  /** All that the entities declared in one XML file expand to. */
  entityCharacters: 10 * MiB,
} as const;

/** "400 MiB", "16 GiB". */
export function formatSize(bytes: number): string {
  return bytes >= GiB ? `${Math.round(bytes / GiB)} GiB` : `${Math.round(bytes / MiB)} MiB`;
}
