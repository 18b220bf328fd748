import { z } from 'zod';
import { FILE_KINDS } from '../../../formats/file-kinds/kinds.ts';

export const recognitionSchema = z.object({ name: z.string(), kind: z.enum(FILE_KINDS) });
