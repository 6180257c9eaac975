import { ClarityGateError } from '../../document/errors.js';

/** The flags of `withModelOptions`. */
export interface ModelOptions {
  /** `provider:name`. */
  model?: string;
  apiKey?: string;
  baseUrl?: string;
  /** Seconds. */
  modelTimeout?: number;
}

interface Provider {
  protocol: 'anthropic' | 'openai';
  defaultUrl: string;
  urlVariable?: string;
  keyVariable: string;
}

/** Where a model is, and how to be let in. */
export interface Endpoint {
  /** `provider:name`, as reports show it. */
  label: string;
  name: string;
  protocol: Provider['protocol'];
  baseUrl: string;
  key: string | undefined;
  keyVariable: string;
  timeoutMs: number;
}

const PROVIDERS = new Map<string, Provider>([
  [
    'anthropic',
    {
      protocol: 'anthropic',
      defaultUrl: 'https://api.anthropic.com',
      urlVariable: 'ANTHROPIC_BASE_URL',
      keyVariable: 'ANTHROPIC_API_KEY',
    },
  ],
  [
    'openai',
    {
      protocol: 'openai',
      defaultUrl: 'https://api.openai.com/v1',
      urlVariable: 'OPENAI_BASE_URL',
      keyVariable: 'OPENAI_API_KEY',
    },
  ],
  ['ollama', { protocol: 'openai', defaultUrl: 'http://localhost:11434/v1', keyVariable: 'OLLAMA_API_KEY' }],
]);

const DEFAULT_TIMEOUT_SECONDS = 120;

/** No message here repeats a value, since a key may have been typed in the wrong place. */
export function endpointOf(options: ModelOptions, environment: NodeJS.ProcessEnv): Endpoint {
  const { model: label = '', modelTimeout = DEFAULT_TIMEOUT_SECONDS } = options;
  const [, providerName = '', name] = /^([a-z]+):([\w.:/@+-]{1,200})$/.exec(label) ?? [];
  const provider = PROVIDERS.get(providerName);
  if (!provider || name === undefined) {
    throw new ClarityGateError(
      `Give --model as PROVIDER:NAME, where PROVIDER is one of ${[...PROVIDERS.keys()].join(', ')}. For another OpenAI-compatible server, use openai with --base-url.`,
    );
  }
  const { protocol, defaultUrl, urlVariable, keyVariable } = provider;
  // An empty --base-url is a script's unset variable. It is refused, or the text would go to the default host.
  const chosenUrl = options.baseUrl ?? ((urlVariable && environment[urlVariable]?.trim()) || undefined);
  const baseUrl = checkedUrl(chosenUrl ?? defaultUrl, options.baseUrl === undefined ? urlVariable : '--base-url');

  const key = (options.apiKey ?? environment[keyVariable])?.trim() || undefined;
  const needsKey = protocol === 'anthropic' || (providerName === 'openai' && baseUrl === defaultUrl);
  if (key === undefined && needsKey)
    throw new ClarityGateError(`This model needs a key. Set ${keyVariable}, or pass --api-key.`);
  if (key !== undefined && !/^[!-~]+$/.test(key))
    throw new ClarityGateError('The API key holds a space or a character that no key has. Copy it again.');
  return { label, name, protocol, baseUrl, key, keyVariable, timeoutMs: modelTimeout * 1000 };
}

function checkedUrl(text: string, givenBy = 'The base URL'): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !['http:', 'https:'].includes(url.protocol))
    throw new ClarityGateError(`${givenBy} is not a web address. Give one that starts with http:// or https://.`);
  if (url.username || url.password || url.search || url.hash)
    throw new ClarityGateError(`${givenBy} cannot hold a password, a query or a fragment. Pass a key with --api-key.`);
  return url.origin + url.pathname.replace(/\/$/, '');
}
