// Runs in the browser: fills and filters each suite's list of tests. After a change, run npm run generate.
// Users' text reaches the document as text nodes only.
/* global document, HTMLButtonElement, HTMLElement, HTMLFormElement, HTMLInputElement, HTMLSelectElement */

/** @typedef {import('../tests.js').ItemData} ItemData */
/** @typedef {ReturnType<typeof rowsOf>[number]} Row */

/** A browser takes seconds to lay out tens of thousands of rows, and nobody reads that many. */
const PAGE_SIZE = 200;
const RANKS = { error: 0, failed: 0, missing: 1, flaky: 2, passed: 3, skipped: 4 };
const LABELS = {
  error: 'Error',
  failed: 'Failed',
  missing: 'Not reported',
  flaky: 'Flaky',
  passed: 'Passed',
  skipped: 'Skipped',
};
/** @type {Partial<Record<Row['outcome'], string>>} The filter under which an outcome is listed too. */
const COUNTS_AS = { error: 'failed', flaky: 'passed' };
/** The owner filter's value for items that have none. */
const UNOWNED = ' ';

/** @param {readonly ItemData[]} items */
function rowsOf(items) {
  return items.flatMap(([id, owners, tests]) =>
    tests.map(([name, outcome, seconds, shards, message = '']) => {
      const text = `${id}\n${name}\n${message}`.toLowerCase();
      return { id, owners, name, outcome, seconds, shards, message, text };
    }),
  );
}

/**
 * @template {Element} T
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => T} type
 */
function find(parent, selector, type) {
  const found = parent.querySelector(selector);
  if (found instanceof type) return found;
  throw new Error(`The page has no ${selector}.`);
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {(string | Node)[]} children
 */
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** @param {number} seconds */
function duration(seconds) {
  if (seconds < 1) return `${Math.round(seconds * 1000)}ms`;
  if (seconds < 59.95) return `${Number(seconds.toFixed(1))}s`;
  return `${Math.floor(Math.round(seconds) / 60)}m ${Math.round(seconds) % 60}s`;
}

/**
 * @param {Row} row
 * @param {FormData} columns A column is shown if it has a filter.
 */
function rowElement({ id, owners, name, outcome, seconds, shards, message }, columns) {
  const title = element('td', 'text', element('span', 'name', name || id));
  if (name && id) title.append(element('small', '', id));
  if (message) {
    const text = element('pre', '', message);
    text.tabIndex = 0;
    title.append(element('details', '', element('summary', '', message.split('\n', 1).join()), text));
  }
  const row = element('tr', '', element('td', 'outcome', element('span', `badge ${outcome}`, LABELS[outcome])), title);
  if (columns.has('owner')) row.append(element('td', 'owners', owners.join(' ')));
  const places = shards.length > 3 ? `${shards.length} shards` : shards.join(', ');
  if (columns.has('shard')) row.append(element('td', 'number', places));
  row.append(element('td', 'number', outcome === 'missing' || outcome === 'skipped' ? '' : duration(seconds)));
  return row;
}

/**
 * @param {readonly Row[]} rows
 * @param {FormData} filters
 */
function select(rows, filters) {
  const [text = '', outcome, shard, owner, order] = ['text', 'outcome', 'shard', 'owner', 'order'].map((name) =>
    String(filters.get(name) ?? ''),
  );
  const words = text.toLowerCase().split(/\s+/);
  const kept = rows.filter(
    (row) =>
      (!outcome || outcome === row.outcome || outcome === COUNTS_AS[row.outcome]) &&
      (!shard || row.shards.includes(Number(shard))) &&
      (!owner || (owner === UNOWNED ? row.owners.length === 0 : row.owners.includes(owner))) &&
      words.every((word) => row.text.includes(word)),
  );
  if (order === 'time') return kept.sort((a, b) => b.seconds - a.seconds);
  if (order === 'name') return kept.sort((a, b) => (a.text < b.text ? -1 : Number(a.text > b.text)));
  return kept.sort((a, b) => RANKS[a.outcome] - RANKS[b.outcome]);
}

/** @param {Element} list */
function setUp(list) {
  const form = find(list, 'form', HTMLFormElement);
  const body = find(list, 'tbody', HTMLElement);
  const status = find(list, '[role=status]', HTMLElement);
  const more = find(list, '.more', HTMLButtonElement);
  const rows = rowsOf(JSON.parse(find(list, 'script', HTMLElement).textContent ?? '[]'));
  let matches = rows;

  function showMore() {
    const columns = new FormData(form);
    const from = body.children.length;
    body.append(...matches.slice(from, from + PAGE_SIZE).map((row) => rowElement(row, columns)));
    const [shown, found, all] = [body.children, matches, rows].map(({ length }) => length.toLocaleString('en'));
    more.hidden = shown === found;
    status.textContent = `${found} of ${all} match${more.hidden ? '' : `; the first ${shown} are shown`}.`;
  }

  function refresh() {
    matches = select(rows, new FormData(form));
    body.replaceChildren();
    showMore();
  }

  form.addEventListener('input', refresh);
  form.addEventListener('submit', (event) => event.preventDefault());
  // The event comes before the fields are cleared.
  form.addEventListener('reset', () => setTimeout(refresh));
  more.addEventListener('click', () => {
    const first = body.children.length;
    showMore();
    // The button has moved on or gone, so the keyboard carries on from the first new row.
    const row = find(body, `tr:nth-child(${first + 1})`, HTMLElement);
    row.tabIndex = -1;
    row.focus();
  });

  for (const name of ['shard', 'outcome']) {
    for (const button of list.parentElement?.querySelectorAll(`button[data-${name}]`) ?? []) {
      button.addEventListener('click', () => {
        const field = find(form, `[name=${name}]`, HTMLSelectElement);
        form.reset();
        field.value = button.getAttribute(`data-${name}`) ?? '';
        refresh();
        field.focus();
        list.scrollIntoView();
      });
    }
  }
  refresh();
}

document.querySelectorAll('.tests').forEach(setUp);

document.addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.ctrlKey || event.metaKey) return;
  if (event.target instanceof HTMLInputElement || event.target instanceof HTMLSelectElement) return;
  const inView = [...document.querySelectorAll('.tests')].find((list) => list.getBoundingClientRect().bottom > 0);
  if (!inView) return;
  event.preventDefault();
  find(inView, 'input', HTMLInputElement).focus();
});
