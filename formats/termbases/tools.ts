export const TERMBASE_FORMATS = ['tbx', 'tbx2008', 'xlsx', 'csv', 'tsv', 'tmx', 'multiterm', 'skos'] as const;

export type TermbaseFormat = (typeof TERMBASE_FORMATS)[number];

export interface Tool {
  title: string;
  /** What it imports, the best first. */
  formats: readonly TermbaseFormat[];
  /** Whether a file holds one pair of languages. */
  isBilingual: boolean;
}

/** The tools that `--for` writes for. */
export const TOOLS = {
  memoq: { title: 'memoQ', formats: ['csv'], isBilingual: false },
  multiterm: { title: 'Trados MultiTerm', formats: ['multiterm'], isBilingual: false },
  omegat: { title: 'OmegaT', formats: ['tsv', 'tbx2008'], isBilingual: true },
  crowdin: { title: 'Crowdin', formats: ['csv', 'xlsx', 'tbx2008'], isBilingual: false },
  weblate: { title: 'Weblate', formats: ['tbx2008'], isBilingual: true },
  'translate-toolkit': { title: 'Translate Toolkit', formats: ['tbx2008'], isBilingual: true },
  deepl: { title: 'DeepL', formats: ['tsv', 'csv'], isBilingual: true },
  google: { title: 'Google Cloud Translation', formats: ['tsv', 'csv', 'tmx'], isBilingual: true },
  amazon: { title: 'Amazon Translate', formats: ['csv', 'tsv', 'tmx'], isBilingual: false },
  azure: { title: 'Azure Translator', formats: ['tsv'], isBilingual: true },
} as const satisfies Record<string, Tool>;

export type ToolName = keyof typeof TOOLS;

export const TOOL_NAMES = Object.keys(TOOLS) as ToolName[];
