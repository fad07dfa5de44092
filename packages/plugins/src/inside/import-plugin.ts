import module from 'node:module';
import { pathToFileURL } from 'node:url';
import { InputError } from '@availkit/core';
import { definePlugin, type Plugin } from '@availkit/sdk';
import { API_VERSION } from '@availkit/sdk/host';

/** A plugin that imports availkit is given the one that runs it, so it needs no copy of its own. */
const HOOK = `export const resolve = (specifier, context, next) => next(specifier,
  /^availkit($|\\/)/.test(specifier) ? { ...context, parentURL: ${JSON.stringify(import.meta.url)} } : context);`;

/** Throws `InputError` if it is no plugin, or is for another version. */
export async function importPlugin(entry: string): Promise<Required<Plugin>> {
  const hook = `data:text/javascript,${encodeURIComponent(HOOK)}`;
  const { registerHooks } = module as { registerHooks?: (hooks: unknown) => void };
  if (registerHooks) registerHooks(await import(hook));
  else module.register(hook);

  const { default: exported } = (await import(pathToFileURL(entry).href).catch((error: Error) => {
    throw new InputError(`${error?.message}${cureFor(error)}`);
  })) as { default?: Plugin & { default?: Plugin } };
  // TypeScript that was compiled to CommonJS has its default one level down.
  return definePlugin((exported?.default ?? exported)!);
}

function cureFor(error: NodeJS.ErrnoException | undefined): string {
  if (error?.code === 'ERR_MODULE_NOT_FOUND') return '. Run npm install in its folder';
  if (error?.code === 'ERR_UNKNOWN_FILE_EXTENSION') return '. Give a JavaScript module, or a YAML profile';
  if (/outside a module|token 'export'/.test(String(error?.message))) {
    return '. Name it .mjs, or put "type": "module" in its package.json';
  }
  return /'availkit.*does not provide/.test(String(error?.message))
    ? `. It may be for a later availkit than this one, which has API version ${API_VERSION}`
    : '';
}
