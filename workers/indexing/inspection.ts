/** The result of an `inspect` job. The page imports this type, so the file imports no reader. */
export interface Inspection {
  /** The commonest first. */
  languages: string[];
  isBilingual: boolean;
  documents: { id: number; language: string | null; isBilingual?: boolean; error: string | null }[];
}
