import { InputError } from './errors.ts';
import { formatList } from './format.ts';
import { didYouMean } from './suggest.ts';

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
  /** Keys that should not be there, as zod names them. */
  readonly keys?: readonly string[];
  readonly code?: string;
  /** Those of each form that a setting may take, as zod gives them. */
  readonly errors?: readonly (readonly Issue[])[];
}

type Validated<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** The part of Standard Schema that we use. zod, Valibot and ArkType all fit, so a plugin is not tied to ours. */
export interface Schema<Output> {
  readonly '~standard': {
    validate(value: unknown): Validated<Output> | Promise<Validated<Output>>;
    readonly jsonSchema?: { input(options: { target: 'draft-2020-12' }): Record<string, unknown> };
  };
}

/** For what has none. */
export const NO_SETTINGS: Schema<object> = {
  '~standard': {
    validate: (given) =>
      Object.keys(given ?? {}).length === 0
        ? { value: {} }
        : { issues: [{ message: 'it takes no settings' }] },
  },
};

function validated<Output>(schema: Schema<Output>, settings: unknown, owner: string): Validated<Output> {
  const result = schema['~standard'].validate(settings);
  if (!(result instanceof Promise)) return result;
  result.catch(() => {});
  throw new TypeError(`The schema of ${owner} must be synchronous, and must not throw.`);
}

/** Validates settings; `owner` says whose they are in the error. */
export function parseSettings<Output>(schema: Schema<Output>, settings: unknown, owner: string): Output {
  const result = validated(schema, settings, owner);
  if (!result.issues) return result.value;
  const faults = result.issues.map((issue) => {
    const keys = pathOf(issue).filter((key) => typeof key === 'string');
    return keys.length > 0 ? `${keys.join('.')}: ${issue.message}` : issue.message;
  });
  throw new InputError(`Bad setting for ${owner}: ${faults.join('; ')}.`);
}

/** What is wrong with settings, and where. */
export function faultsIn(
  schema: Schema<unknown>,
  settings: unknown,
  owner: string,
): { path: PropertyKey[]; message: string }[] {
  const { issues = [] } = validated(schema, settings, owner);
  return issues.flatMap(ofTheFormMeant).flatMap(({ keys, ...issue }) => {
    if (!keys) return { path: pathOf(issue), message: issue.message };
    // Our own schemas say what they take. A plugin's may be able to list it.
    const listed = (): string[] =>
      pathOf(issue).length === 0 ? describeSettings(schema).map(([name]) => name) : [];
    const [takes = '', names = ''] =
      /; it takes (.*)/.exec(issue.message) ??
      /; it takes (.+)/.exec(`; it takes ${formatList(listed())}`) ??
      [];
    return keys.map((key) => ({
      path: [...pathOf(issue), key],
      message: `there is no such setting${didYouMean(key, names.split(/, | and /)) || takes}`,
    }));
  });
}

/** Where a setting may take several forms and only one is of the right type, its faults say the most. */
function ofTheFormMeant(issue: Issue): Issue[] {
  const isOfType = (faults: readonly Issue[]): boolean =>
    !faults.some(
      ({ code = '', path = [] }) => path.length === 0 && /^invalid_(type|value|union)$/.test(code),
    );
  const meant = issue.errors?.filter(isOfType) ?? [];
  if (meant.length !== 1) return [issue];
  return meant[0]
    .flatMap(ofTheFormMeant)
    .map((each) => ({ ...each, path: [...pathOf(issue), ...pathOf(each)] }));
}

function pathOf({ path = [] }: Issue): PropertyKey[] {
  return path.map((step) => (typeof step === 'object' ? step.key : step));
}

/** The empty schema, which allows anything, if this one cannot give itself as JSON Schema. */
export function jsonSchemaOf(schema: Schema<unknown>): Record<string, unknown> {
  let described: Record<string, unknown>;
  try {
    described = { ...schema['~standard'].jsonSchema?.input({ target: 'draft-2020-12' }) };
  } catch {
    return {};
  }
  delete described.$schema;
  return described;
}

/** Each setting's name and description. */
export function describeSettings(schema: Schema<unknown>): [name: string, description: string][] {
  const { properties = {} } = jsonSchemaOf(schema);
  return Object.entries(properties as Record<string, { description?: string }>).map(
    ([name, { description = '' }]) => [name, description],
  );
}
