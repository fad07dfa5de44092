// `npm start` serves the demonstration; `npm start -- ARGS` runs `availkit ARGS`.
import { installAndBuild } from './workspace.js';

installAndBuild();
// npm moves to the package's folder, but paths were typed where the user stood.
process.chdir(process.env.INIT_CWD ?? '.');
await import(process.argv.length === 2 ? '../examples/demo/start.js' : '../dist/availkit.js');
