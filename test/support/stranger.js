/** Without what `npm run` adds, which would let our own tools stand in for missing ones. */
export const strangersEnvironment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_)|npm_config_local_prefix|INIT_CWD|NODE_PATH)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(':')
    .filter((entry) => !entry.includes('node_modules'))
    .join(':'),
};
