/** The folder of the profiles that we ship. The bundle keeps it one level up from its files, as it is from this one. */
export const BUILT_IN = new URL('../profiles/', import.meta.url);
