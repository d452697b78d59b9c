import { demandOptions } from '../internal/expect.js';
import { fail, type Validator } from '../validator/offers.js';
import { visibleText } from './characters.js';
import { leaf } from './leaf.js';

// Naming the global `URL` would break the declarations for a project that has neither the DOM's types nor Node's.
type Url = typeof globalThis extends { URL: new (url: string) => infer Instance } ? Instance : { href: string };

const hostFirst = /^(?:\/\/)?(?:localhost|[\p{L}\d-]+(?:\.[\p{L}\d-]+)+|[\p{L}\d-]+(?=:\d))(?::\d+)?(?:[/?#]|$)/iu;
const doubledScheme = /^[a-z]+:\/\/[a-z]+:\/\//i;

// Converting a host name to or from Punycode takes quadratic time. `URL` does that for these protocols only.
const longestHost = 1000;
const authority = /^(?:(?:https?|wss?|ftp):[/\\]*|file:[/\\]{2})([^/\\?#]*)/i;

function hasLongHost(text: string): boolean {
  const userAndHost = authority.exec(text)?.[1] ?? '';
  return userAndHost.slice(userAndHost.lastIndexOf('@') + 1).length > longestHost;
}

function parse(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

/**
 * Reads an absolute URL. Only `https` and `http` pass unless `protocols` names others, so `javascript:` does not. A bare
 * host is `ambiguous`, and a space inside is `invalid`.
 *
 * @example
 * ```ts
 * import { Parse } from 'motley-ts';
 *
 * Parse.url()(' https://example.com/a '); // => { ok: true, value: new URL('https://example.com/a') }
 * Parse.url({ protocols: ['postgres'] })('postgres://localhost/shop').ok; // => true
 * ```
 */
export function url(options: { readonly protocols?: readonly string[] | undefined } = {}): Validator<unknown, Url> {
  demandOptions(options, 'Parse.url', ['protocols']);
  const { protocols = ['https', 'http'] } = options;
  if (
    !Array.isArray(protocols) ||
    protocols.length === 0 ||
    !protocols.every((each) => /^[a-z][\w+.-]*:?$/i.test(each))
  ) {
    throw new TypeError("Parse.url: protocols is not a list of names such as ['https']");
  }
  const allowed = protocols.map((name: string) => name.toLowerCase().replace(/:?$/, ':'));
  return leaf((raw) => {
    const text = visibleText(raw);
    // `URL` would drop or escape these, and so join two lines or two addresses into one.
    if (/[\s\p{Cc}]/u.test(text))
      return fail('invalid', 'Expected a URL, which has no spaces or line breaks', { kind: 'url', problem: 'spaces' });
    const protocol = text.slice(0, text.indexOf(':') + 1).toLowerCase();
    if (!allowed.includes(protocol)) {
      const isMissing = hostFirst.test(text.slice(0, 300));
      const details = { kind: 'protocol', protocols: allowed.map((name) => name.slice(0, -1)), isMissing } as const;
      return isMissing
        ? fail(
            'ambiguous',
            `The URL does not say which protocol to use; start it with ${allowed.join('// or ')}//`,
            details,
          )
        : fail('invalid', `Expected a URL that starts with ${allowed.join(' or ')}`, details);
    }
    if (doubledScheme.test(text))
      return fail('invalid', 'The URL has two protocols; leave one out', { kind: 'url', problem: 'twoProtocols' });
    if (hasLongHost(text)) {
      return fail('too_long', `The host of the URL is longer than the limit of ${longestHost} characters`, {
        kind: 'longHost',
        limit: longestHost,
      });
    }
    const value = parse(text);
    return value
      ? { ok: true, value }
      : fail('invalid', 'The URL has no host, or its host or port is not valid', { kind: 'url', problem: 'host' });
  });
}
