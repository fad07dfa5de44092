import { basename } from 'node:path';

/** access.log and access.log.2.gz are both "access". */
export function nameAfter(fileNames: string[]): string {
  const stems = fileNames.map((name) =>
    basename(name).replace(/(?<=.)(\.([a-z]{2,7}|\d{1,3})(-\d{8})?|\.\d{4}(-\d\d){2,5})+$/i, ''),
  );
  const [first, ...others] = [...new Set(stems)].sort();
  return others.length > 0 ? `${first} and ${others.length} more` : first;
}
