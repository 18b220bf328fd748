export const FILE_KINDS = ['document', 'memory', 'termbase', 'backup'] as const;

export type FileKind = (typeof FILE_KINDS)[number];
