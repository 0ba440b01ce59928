// The controls that step and play a day, input by input.

import {el, note} from './dom.js';
import {hrefOf, place} from './place.js';
import {timeOfDay, whole} from './words.js';

const PLAY_MILLIS = 200;

const field = el('input', {name: 'at', 'aria-label': 'Time or input', placeholder: 'Time or input', autocomplete: 'off'});
const pace = el('select', {'aria-label': 'Inputs to a step'}, [1, 10, 100, 1000].map((count) => el('option', {value: count}, `by ${whole(count)}`)));
const position = note('');
const playButton = el('button', {onclick: () => play(!timer)}, 'Play');
let moment;
let last;
let timer;

/** Steps replace the address, so that the browser's Back button undoes a jump and not a thousand steps. */
const moveTo = (at) => location.replace(hrefOf({...place(), at}));

function step(direction) {
  if (!moment) return;
  const from = /^\d+$/.test(place().at) ? Math.min(Number(place().at), last) : moment.seq;
  moveTo(Math.max(moment.first, Math.min(last, from + direction * pace.value)));
}

/** It waits for each moment to be shown. At the end of a live day it waits for more. */
function play(on) {
  clearInterval(timer);
  timer = on && setInterval(() => node.isConnected ? String(moment?.seq) === place().at && step(1) : play(false), PLAY_MILLIS);
  playButton.textContent = on ? 'Pause' : 'Play';
}

function describe() {
  if (moment) position.textContent = `${timeOfDay(moment.time)} · input ${whole(moment.seq)} of ${whole(last)}`;
}

const node = el('div', {class: 'transport'},
  el('button', {onclick: () => step(-1), title: 'Left arrow'}, 'Step back'), playButton,
  el('button', {onclick: () => step(1), title: 'Right arrow'}, 'Step forward'), pace,
  el('button', {onclick: () => moveTo(last)}, 'End'),
  el('form', {onsubmit: (event) => { event.preventDefault(); moveTo(field.value.trim().replace(/^[\d,]+$/, (number) => number.replaceAll(',', ''))); }}, field),
  position);

addEventListener('keydown', ({key, target, altKey, metaKey}) => {
  const direction = {ArrowLeft: -1, ArrowRight: 1}[key];
  if (direction && node.isConnected && !altKey && !metaKey && !target.matches('input, select')) step(direction);
});

export const transport = {
  node,
  /** The address is given the input's number, which names the moment exactly. */
  show(shown) {
    moment = shown;
    last = shown.last;
    field.value = '';
    history.replaceState(null, '', hrefOf({...place(), at: shown.seq}));
    describe();
  },
  extendTo(input) {
    last = input;
    describe();
  },
};
