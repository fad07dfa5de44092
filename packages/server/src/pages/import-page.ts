import { markup } from '@availkit/report/html';
import type { Answer } from '../http/route.ts';
import { page } from './layout.ts';

export function importPage(): Answer {
  return page(
    'Import',
    'import',
    markup`<header><h1>Import</h1>
<p class="soft">Access logs, tables of requests, outages or samples, and OTLP or Jaeger spans, gzipped or not. A file that comes again takes the place of its earlier import.</p></header>
<section><form>
<label>Subject <input name="subject" placeholder="the file's name"></label>
<label>Zone of times that name none <input name="timeZone" placeholder="UTC"></label>
<label class="drop"><input type="file" multiple><b>Drop files here</b><span>or click to choose them</span></label>
</form><noscript><p>This page needs script. <code>availkit import FILE</code> does the same.</p></noscript></section>
<div id="imported" aria-live="polite"></div>
<footer>To name columns or say how to read a file, use <code>availkit import</code>, which takes the flags of <code>analyze</code>.</footer>
<script src="import.js"></script>`,
  );
}

/** The one script of all the pages. Whatever comes from a file is set as text. */
export const IMPORT_SCRIPT = `
const form = document.querySelector('form');
const drop = form.querySelector('.drop');
const add = (parent, tag, textContent, more) => parent.appendChild(Object.assign(document.createElement(tag), { textContent }, more));

async function send(files) {
  for (const file of files) {
    const card = document.createElement('section');
    document.querySelector('#imported').prepend(card);
    add(card, 'h3', file.name);
    const status = add(card, 'p', 'Importing…');
    const options = JSON.stringify({ timeZone: form.timeZone.value.trim() || undefined });
    const query = new URLSearchParams({ name: file.name, subject: form.subject.value.trim(), options });
    try {
      // An address that carries a password cannot be fetched, and this one may.
      const address = new URL('api/v1/import?' + query, location.origin + location.pathname);
      const response = await fetch(address, { method: 'POST', body: file, headers: { 'content-type': 'application/octet-stream' } });
      const { error, taken, removed, subjects, warnings } = await response.json();
      if (error) throw new Error(error);
      status.textContent = 'Took ' + taken.toLocaleString('en') + (taken === 1 ? ' observation' : ' observations') + (removed > 0 ? ', in place of the earlier import.' : '.');
      for (const { message } of warnings) add(card, 'p', message, { className: 'soft' });
      const links = add(card, 'p', '');
      for (const name of [...new Set(subjects.map(({ name }) => name))].slice(0, 20)) {
        add(links, 'a', name, { href: 'subject?' + new URLSearchParams({ subject: name, from: 'all' }) });
      }
    } catch (error) {
      card.className = 'fault';
      status.textContent = error.name === 'Error' ? error.message : 'The server could not be reached, or the file could not be read.';
    }
  }
}

form.addEventListener('submit', (event) => event.preventDefault());
drop.querySelector('input').addEventListener('change', ({ target }) => {
  send([...target.files]);
  target.value = '';
});
for (const type of ['dragover', 'dragleave', 'drop']) {
  addEventListener(type, (event) => {
    event.preventDefault();
    drop.classList.toggle('over', type === 'dragover');
    if (type === 'drop') send([...event.dataTransfer.files]);
  });
}
`;
