/** Why a YAML file could not be used, in one line. The parser's later lines quote the file. */
export function whyUnusable(error: unknown): string {
  const { errno, code, message } = error as NodeJS.ErrnoException;
  return errno ? `it cannot be read (${code}). Check the path` : message.split('\n')[0].replace(/:$/, '');
}
