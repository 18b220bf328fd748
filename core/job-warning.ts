export interface JobWarning {
  file: string | null;
  message: string;
}

export function describeWarning({ file, message }: JobWarning): string {
  return file === null ? message : `${file}: ${message}`;
}
