// Forms that each send one command, and show what came of it.

import {command, explain} from './api.js';
import {el, live} from './dom.js';
import {tell} from './words.js';

export const input = (label, name, attributes = {}) => el('label', {class: attributes.list && 'long'}, label,
  el('input', {name, required: true, autocomplete: 'off', autocapitalize: 'none', spellcheck: 'false', ...attributes}));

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
