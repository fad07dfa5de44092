const SECRET_NAME =
  /(pass|password|passwd|passphrase|secret|token|community|credentials?|authorization|cookie|(^|api|auth|priv|private|access|secret|shared)[-_]?key)s?$/i;
/** A shorter one, such as "public", is also a word. */
const SHORTEST = 8;

/** The values in a configuration that must not be shown: by the names of their settings, and inside addresses. */
export function secretsIn(config: unknown, name = ''): string[] {
  if (typeof config === 'object' && config !== null) {
    const isInherited = Array.isArray(config);
    return Object.entries(config).flatMap(([key, value]) => secretsIn(value, isInherited ? name : key));
  }
  if (typeof config !== 'string') return [];
  const found = SECRET_NAME.test(name) ? [config, config.replace(/^(Bearer|Basic|Token) /i, '')] : [];
  if (/^\w+:\/\//.test(config) && URL.canParse(config)) {
    const { password, searchParams } = new URL(config);
    found.push(password, ...secretsIn(Object.fromEntries(searchParams)));
  }
  return [...new Set(found)].filter((secret) => secret.length >= SHORTEST);
}

/** Each as it is, and as an address or a header would carry it. */
export function formsOf(secrets: readonly string[]): string[] {
  return secrets.flatMap((secret) => [
    secret,
    new URLSearchParams({ '': secret }).toString().slice(1),
    Buffer.from(secret).toString('base64').replace(/=+$/, ''),
    ...(/[\ud800-\udfff]/.test(secret) ? [] : [encodeURIComponent(secret)]),
  ]);
}

/** Gives a way to take a configuration's secrets out of a message. */
export function concealer(config: unknown): (text: string) => string {
  const forms = [...new Set(formsOf(secretsIn(config)))].sort((a, b) => b.length - a.length);
  return (text) => forms.reduce((left, form) => left.replaceAll(form, '[secret]'), text);
}
