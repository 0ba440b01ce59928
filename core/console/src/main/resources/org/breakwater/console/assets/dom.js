// Builds pages from nodes. Text only ever becomes a text node, so nothing that was typed can become markup.

export function el(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) node.addEventListener(name.slice(2), value);
    else if (value !== false && value !== undefined) node.setAttribute(name, value === true ? '' : value);
  }
  node.append(...children.flat(Infinity).filter((child) => child !== undefined && child !== false));
  return node;
}

export const card = (title, ...children) => el('section', {}, el('h2', {}, title), ...children);

export const wideCard = (title, ...children) => el('section', {class: 'wide'}, el('h2', {}, title), ...children);

export const note = (text) => el('p', {class: 'note'}, text);

export const marked = (kind, text) => el('span', {class: kind}, text);

/** Gives a node a `show` that redraws it only for new data, so that focus and scrolling survive a refresh. */
export function live(node, draw) {
  let shown;
  node.show = (...data) => {
    if (shown === JSON.stringify(data)) return;
    shown = JSON.stringify(data);
    node.replaceChildren(...[draw(...data)].flat().filter(Boolean));
  };
  return node;
}

/** Each column is a heading, with the name of a row's field or a function of the row. */
export function table(empty, columns, kind = '') {
  const cell = (row, [heading, column]) => el('td', {'data-heading': heading}, typeof column === 'string' ? row[column] : column(row));
  const draw = (rows) => el('table', {class: kind},
    el('thead', {}, el('tr', {}, Object.keys(columns).map((heading) => el('th', {}, heading)))),
    el('tbody', {}, rows.map((row) => el('tr', {}, Object.entries(columns).map((column) => cell(row, column))))));
  return live(el('div', {class: 'rows'}), (rows, cut) =>
    [rows.length ? draw(rows) : note(empty), cut && note(`Only the first ${rows.length} are shown.`)]);
}
