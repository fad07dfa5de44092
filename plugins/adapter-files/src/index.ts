import { defineAdapter, InputError, type Source } from '@availkit/sdk';
import { isTable, nameAfter, naming } from '@availkit/tables';
import { configSchema } from './config.ts';
import { Together } from './content/content.ts';
import { readFile } from './read-file.ts';

export const filesAdapter = defineAdapter({
  name: 'files',
  summary: 'Tables and access logs.',
  config: configSchema,
  files: {
    options: Object.keys(configSchema.in.shape),
    recognises: isTable,
    async read(files, context) {
      const subject = {
        name: context.config.subject ?? nameAfter(files.map(({ name }) => name)),
        labels: {},
      };
      const run = { subject, together: new Together() };
      const begun = [];
      for (const file of files) begun.push(await naming(file.name, () => readFile(file, run, context)));
      const sources: Source[] = [];
      for (const [index, each] of begun.entries()) {
        sources.push(typeof each === 'function' ? await naming(files[index].name, each) : each);
      }
      if (sources.every(({ rows }) => rows === 0)) {
        throw new InputError(
          `${files[0].name}: it holds no rows of data. Check the export. For a period with no outages, list one that ends as it starts.`,
        );
      }
      return sources;
    },
  },
});
