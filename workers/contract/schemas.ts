import { z } from 'zod';
import { languageName, primaryLanguage } from '../../core/text/language-code.ts';

/** The name of a corpus or another stored thing. It must be fit for one segment of a URL. */
export const nameSchema = z
  .string()
  .regex(
    /^(?!\.+$)[^\p{Cc}\p{Cs}/\\]{1,100}$/u,
    'a name has 1 to 100 characters, and no slash or control character',
  );

export const languageSchema = z
  .string()
  .max(35)
  .refine(
    (code) => languageName(primaryLanguage(code)) !== undefined,
    'not a language code, such as en or pt-BR',
  )
  .transform(primaryLanguage);

export const idfTypeSchema = z.literal([1, 2, 3]);
