// Forms that each send one command, and show what came of it.

import {command, explain, view} from './api.js';
import {el, live} from './dom.js';
import {spoken, tell} from './words.js';

export const input = (label, name, attributes = {}) => el('label', {class: attributes.list && 'long'}, label,
  el('input', {name, required: true, autocomplete: 'off', autocapitalize: 'none', spellcheck: 'false', ...attributes}));

let lists = 0;

/** It suggests the listed series that fit what has been typed. */
export function seriesInput(label, attributes = {}, route = () => 'series?') {
  const list = live(el('datalist', {id: `series-${++lists}`}), (symbols) => symbols.map((symbol) => el('option', {value: spoken(symbol)})));
  const find = async (typed) => (await view(`${route()}series=${encodeURIComponent(typed)}`)).series;
  // Suggestions are a convenience: the banner is what tells of a lost connection.
  const oninput = ({target}) => find(target.value).then(list.show, () => {});
  const field = input(label, 'series', {list: list.id, oninput, onfocus: oninput, placeholder: 'SPY 17 Jan 30 658 C', ...attributes});
  field.append(list);
  return Object.assign(field, {find});
}

export const tick = (label, attributes) => el('label', {class: 'tick'}, el('input', {type: 'checkbox', ...attributes}), label);

/** An option is its own text, or a pair of value and text. */
export function choice(label, name, options = []) {
  const select = live(el('select', {name}), (all) => all.map((option) => {
    const [value, text = value] = [option].flat();
    return el('option', {value}, text);
  }));
  select.show(options);
  return Object.assign(el('label', {}, label, select), {show: select.show, select});
}

export const valuesOf = (form) =>
  Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, value.trim()]).filter(([, value]) => value));

export function eventList({events, omitted}) {
  const lines = [omitted > 0 && `${omitted} earlier events are not shown.`, ...events.map(tell)].filter(Boolean);
  return lines.length ? el('ul', {}, lines.map((line) => el('li', {}, line))) : el('span', {class: 'good'}, 'Done.');
}

export async function send(output, path, fields) {
  output.replaceChildren('Sending…');
  try {
    output.replaceChildren(eventList(await command(path, fields)));
  } catch (error) {
    output.replaceChildren(el('p', {class: 'complaint'}, explain(error)));
  }
}

export function form(path, action, controls, shape = (values) => values) {
  const output = el('output');
  const button = el('button', {class: 'primary'}, action);
  const onsubmit = async (event) => {
    event.preventDefault();
    button.disabled = true;
    await send(output, path, shape(valuesOf(event.target)));
    button.disabled = false;
  };
  return el('form', {onsubmit, 'data-command': path}, controls, button, output);
}
