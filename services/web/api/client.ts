import { capitalised } from '../format.ts';
import type { Clash, Job, Page } from './types.ts';

export type Query = Record<string, string | number | boolean | undefined>;

/** Browsers let a request outlive its page only if it is small. */
const KEEPALIVE_CHARACTERS = 15_000;
const LARGEST_PAGE = 5000;

export class ApiError extends Error {
  readonly status: number;
  /** Both values of each field that somebody else has changed. */
  readonly clash?: Clash;

  constructor(status: number, detail: string, clash?: Clash) {
    super(capitalised(detail));
    this.clash = clash;
    this.status = status;
  }
}

/** Escapes each value as one segment: route`/v1/corpora/${name}`. */
export function route(parts: TemplateStringsArray, ...values: (string | number)[]): string {
  return String.raw(parts, ...values.map(encodeURIComponent));
}

/** Leaves out what is undefined or empty. */
export function withQuery(path: string, query: Query): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== '');
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return search ? `${path}${path.includes('?') ? '&' : '?'}${search}` : path;
}

/** Names the person in the history of what they change. */
function signature(): Record<string, string> {
  const author = localStorage.getItem('author');
  return author ? { 'termloom-author': encodeURIComponent(author.toWellFormed()) } : {};
}

export async function exchange<Result>(
  method: string,
  path: string,
  content?: object,
  { headers, signal }: { headers?: Record<string, string>; signal?: AbortSignal } = {},
): Promise<{ result: Result; headers: Headers }> {
  const body = content && JSON.stringify(content);
  const fail = (): Promise<never> => Promise.reject(unreachable());
  const response = await fetch(path, {
    method,
    body,
    signal,
    headers: { ...signature(), ...headers, ...(body && { 'content-type': 'application/json' }) },
    keepalive: body !== undefined && body.length < KEEPALIVE_CHARACTERS,
  }).catch(fail);
  return { result: resultOf(response.status, await response.text().catch(fail)), headers: response.headers };
}

export async function request<Result>(
  method: string,
  path: string,
  content?: object,
  headers?: Record<string, string>,
): Promise<Result> {
  return (await exchange<Result>(method, path, content, { headers })).result;
}

export const get = <Result>(path: string): Promise<Result> => request('GET', path);
export const post = <Result>(path: string, content: object = {}): Promise<Result> =>
  request('POST', path, content);

/** The first `count` items of a paged list, or all. */
export async function getPages<Item>(path: string, count = Number.POSITIVE_INFINITY): Promise<Page<Item>> {
  let items: Item[] = [];
  for (let cursor: string | undefined; ; ) {
    const limit = Math.min(LARGEST_PAGE, count - items.length);
    const page: Page<Item> = await get(withQuery(path, { limit, cursor }));
    items = items.concat(page.items);
    if (!page.next || items.length >= count) return { items, next: page.next };
    cursor = page.next;
  }
}

export const getAll = async <Item>(path: string): Promise<Item[]> => (await getPages<Item>(path)).items;

/** `fetch` cannot tell how far an upload has come. */
export function upload<Result>(
  path: string,
  files: File[],
  onProgress?: (share: number) => void,
): Promise<Result> {
  const form = new FormData();
  for (const file of files) form.append('file', file, file.webkitRelativePath || file.name);
  const sending = new XMLHttpRequest();
  sending.open('POST', path);
  for (const [name, value] of Object.entries(signature())) sending.setRequestHeader(name, value);
  sending.upload.onprogress = ({ loaded, total }) => onProgress?.(loaded / total);
  return new Promise<void>((resolve, reject) => {
    sending.onload = () => resolve();
    sending.onerror = () => reject(unreachable());
    sending.send(form);
  }).then(() => resultOf(sending.status, sending.responseText));
}

/** Uploads a file for a job's options to name, and returns its id. */
export async function uploadForJob(file: File): Promise<string> {
  return (await upload<{ items: { id: string }[] }>('/v1/files', [file])).items[0].id;
}

export function isActive(job: Job | undefined): boolean {
  return job?.status === 'queued' || job?.status === 'running';
}

function unreachable(): ApiError {
  return new ApiError(0, 'the server cannot be reached');
}

function resultOf<Result>(status: number, text: string): Result {
  if (status < 300) return text ? JSON.parse(text) : (undefined as Result);
  if (status === 401) dispatchEvent(new Event('signed-out'));
  const problem = text.startsWith('{') ? JSON.parse(text) : {};
  const clash = problem.conflicts?.length > 0 ? problem : undefined;
  throw new ApiError(status, problem.detail ?? `the server answered ${status}`, clash);
}
