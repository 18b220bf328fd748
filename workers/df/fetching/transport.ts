import { once } from 'node:events';
import { unescape as percentDecoded } from 'node:querystring';
import { type Dispatcher, EnvHttpProxyAgent, ProxyAgent, request } from 'undici';
import undici from 'undici/package.json' with { type: 'json' };
import { codeOf, TermloomError } from '../../../core/errors.ts';
import { packageManifest } from '../../../formats/io/package-path.ts';
import type { Fetcher } from './configuration.ts';
import type { CountRequest } from './protocols.ts';

const MAX_ANSWER_BYTES = 1 << 20;
const PRODUCT = `termloom/${packageManifest().version}`;
const LIBRARY = `undici/${undici.version}`;

export interface Answer {
  status: number;
  retryAfter: string;
  content: unknown;
}

/** HTTP to one fetcher's service. Its errors hold no address, key or answer. */
export class Transport {
  readonly #fetcher: Fetcher;
  readonly #dispatcher: Dispatcher;
  readonly #proxyNote: string;

  constructor(fetcher: Fetcher, env: NodeJS.ProcessEnv = process.env) {
    this.#fetcher = fetcher;
    if (fetcher.proxy) {
      this.#dispatcher = new ProxyAgent({ uri: fetcher.proxy, proxyTunnel: false });
      this.#proxyNote = '; it has a proxy';
      return;
    }
    // As in curl, each scheme has its own variable, and lower case comes first.
    const name = fetcher.url.startsWith('https:') ? 'https_proxy' : 'http_proxy';
    const variable = [name, name.toUpperCase()].find((one) => env[one]);
    const proxy = variable ? proxyUrl(variable, env[variable] as string) : '';
    const noProxy = env.no_proxy || env.NO_PROXY || '';
    this.#dispatcher = new EnvHttpProxyAgent({
      httpProxy: proxy,
      httpsProxy: '',
      noProxy,
      proxyTunnel: false,
    });
    this.#proxyNote = variable ? `; ${variable} is set` : '';
  }

  async send(question: CountRequest): Promise<Answer> {
    const { timeoutSeconds } = this.#fetcher;
    const signal = AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000));
    try {
      // undici heeds the signal only once it has a connection, for which a proxy may keep it waiting.
      const expiry = once(signal, 'abort').then(() => Promise.reject(signal.reason));
      return await Promise.race([this.#exchange(question, signal), expiry]);
    } catch (error) {
      if (error instanceof TermloomError) throw error;
      if (signal.aborted)
        throw new TermloomError(`it gave no answer in ${timeoutSeconds} s${this.#proxyNote}`);
      throw new TermloomError(`it cannot be reached (${codeOf(error) ?? 'no code'})${this.#proxyNote}`);
    }
  }

  close(): Promise<void> {
    return this.#dispatcher.destroy();
  }

  /** Redirections are not followed: they would lead where the operator did not say. */
  async #exchange({ url, body }: CountRequest, signal: AbortSignal): Promise<Answer> {
    const response = await request(url, {
      method: body ? 'POST' : 'GET',
      body: body && JSON.stringify(body),
      headers: this.#headersFor(url, body !== undefined),
      dispatcher: this.#dispatcher,
      signal,
    });
    const retryAfter = String(response.headers['retry-after'] ?? '');
    return { status: response.statusCode, retryAfter, content: await jsonIn(response.body) };
  }

  #headersFor({ username, password }: URL, hasBody: boolean): Record<string, string> {
    const { contact, headers } = this.#fetcher;
    const credentials = Buffer.from(percentDecoded(`${username}:${password}`)).toString('base64');
    return {
      accept: 'application/json',
      // The form of Wikimedia's User-Agent policy.
      'user-agent': contact ? `${PRODUCT} (${contact}) ${LIBRARY}` : `${PRODUCT} ${LIBRARY}`,
      ...(hasBody && { 'content-type': 'application/json' }),
      ...(username && { authorization: `Basic ${credentials}` }),
      ...Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value])),
    };
  }
}

function proxyUrl(variable: string, value: string): string {
  const url = value.includes('://') ? value : `http://${value}`;
  const hasStrayPercent = /%(?![\da-f]{2})/i.test(url);
  if (/^https?:/i.test(url) && URL.canParse(url) && !hasStrayPercent) return url;
  throw new TermloomError(`${variable} is not the URL of an HTTP or HTTPS proxy`);
}

/** Undefined if the body is not JSON. */
async function jsonIn(body: AsyncIterable<Buffer>): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > MAX_ANSWER_BYTES) throw new TermloomError('its answer is over 1 MiB');
    chunks.push(chunk);
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    return undefined;
  }
}
