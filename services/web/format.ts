const languages = new Intl.DisplayNames('en', { type: 'language' });

export function number(value: number): string {
  return value.toLocaleString('en');
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${number(count)} ${count === 1 ? noun : plural}`;
}

export function percent(share: number): string {
  return `${Math.round(share * 100)}%`;
}

export function fileSize(bytes: number): string {
  if (bytes < 1e6) return `${number(Math.ceil(bytes / 1e3))} kB`;
  return `${number(Math.round(bytes / 1e5) / 10)} MB`;
}

export function moment(iso: string | null): string {
  return iso ? new Date(iso).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' }) : '–';
}

export function languageName(code: string | null): string {
  try {
    return code === 'und' ? 'Unknown language' : code ? (languages.of(code) ?? code) : '–';
  } catch {
    return code ?? '–';
  }
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `partOfSpeech` is "part of speech". */
export function fieldName(field: string): string {
  return /^[a-z]+([A-Z][a-z]+)+$/.test(field) ? field.replace(/[A-Z]/g, ' $&').toLowerCase() : field;
}

export function languageNames(tags: string[]): string {
  const names = tags.slice(0, 4).map(languageName).join(', ') || '–';
  return tags.length > 4 ? `${names} and ${tags.length - 4} more` : names;
}

/** A name for what is made of a file, or of the folder that it came in. */
export function nameAfter(path: string): string {
  const stem = path.split('/')[0].replace(/(\.termloom)?(\.\w{1,5})+$/, '');
  return stem.replaceAll('\\', ' ').slice(0, 80).trim() || 'untitled';
}

export function fileNames(paths: string[]): string {
  const names = paths.slice(0, 3).map(baseName).join(', ');
  return paths.length > 3 ? `${names} and ${number(paths.length - 3)} more` : names;
}
