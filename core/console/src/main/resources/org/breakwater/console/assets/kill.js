// The Kill Switch: one press to choose what goes, and one to confirm.

import {command, explain} from './api.js';
import {el, live, note} from './dom.js';
import {choice, eventList, tick} from './forms.js';
import {counted, kinds, listed} from './words.js';

const distinct = (values) => [...new Set(values)];

/**
 * The fewest requests that reach a target on the chosen venue, or on all of them. A request reaches the venues that are
 * cross-market with its own, and may name only identifiers that are set up on that one.
 */
function plan(member, target, onlyVenue) {
  const wanted = member.identifiers.filter((place) => target.identifiers.includes(place.identifier));
  const places = new Set();
  const requests = [];
  for (const {venue, killReaches} of member.venues.filter((each) => !onlyVenue || each.venue === onlyVenue)) {
    const identifiers = wanted.filter((place) => place.venue === venue && !places.has(place)).map((place) => place.identifier);
    if (identifiers.length) requests.push(target.group ? {venue, group: target.group} : {venue, identifiers});
    wanted.filter((place) => identifiers.includes(place.identifier) && killReaches.includes(place.venue))
      .forEach((place) => places.add(place));
  }
  return {requests, places: [...places]};
}

function confirmation(places, {orders, quotes}, onConfirm) {
  const lines = distinct(places.map((place) => place.identifier)).map((identifier) => {
    const own = places.filter((place) => place.identifier === identifier);
    const total = (kind) => own.reduce((sum, place) => sum + place[kind], 0);
    const going = [orders && counted(total('orders'), 'order'), quotes && counted(total('quotes'), 'quote')].filter(Boolean);
    return el('li', {}, el('strong', {}, identifier), ` on ${listed(own.map((place) => place.venue))}: ${listed(going)} now`);
  });
  const dialog = el('dialog', {onclose: () => dialog.remove()},
    el('h2', {}, `Cancel and block all ${kinds(orders, quotes)}?`),
    el('ul', {}, lines),
    note('Auction responses go too. Only exchange staff can let you back in, after a call.'),
    el('button', {class: 'kill', id: 'confirm', autofocus: true, onclick: () => { dialog.close(); onConfirm(); }}, 'Pull the Kill Switch'),
    el('button', {onclick: () => dialog.close()}, 'Go back'));
  return dialog;
}

/** `signature` gives the fields that staff must add, or nothing if they are not ready. */
export function killSwitch(signature = () => ({})) {
  let member;
  const result = el('output', {id: 'killed', tabindex: -1});
  const venue = choice('Where', 'venue');
  const what = el('fieldset', {'aria-label': 'What to cancel and block'},
    [['orders', 'Orders'], ['quotes', 'Quotes'], ['both', 'Both']].map(([value, label]) =>
      tick(label, {type: 'radio', name: 'what', value, checked: value === 'both'})));

  // Each request stands alone, so that one venue's refusal cannot keep the others live.
  async function pull(requests, fields) {
    result.replaceChildren('Sending…');
    const outcomes = await Promise.allSettled(requests.map((request) => command('kill', {...request, ...fields})));
    const failures = outcomes.flatMap(({reason}, i) => reason ? el('p', {class: 'complaint'}, `${requests[i].venue}: ${explain(reason)}`) : []);
    const done = outcomes.flatMap(({value}) => value ?? []);
    const events = done.flatMap((each) => each.events);
    result.replaceChildren(...failures);
    if (done.length) {
      const nothing = events.every((event) => event.killed) ? ' There was nothing to cancel.' : '';
      result.append(el('h2', {class: 'bad'}, `The Kill Switch has been pulled.${nothing}`),
        el('div', {class: 'rows'}, eventList({events, omitted: done.reduce((sum, each) => sum + each.omitted, 0)})));
    }
    result.focus();
  }

  function ask(target) {
    const chosen = what.querySelector(':checked').value;
    const fields = {orders: chosen !== 'quotes', quotes: chosen !== 'orders'};
    const signed = signature();
    const {requests, places} = plan(member, target, venue.select.value);
    if (!requests.length) {
      result.replaceChildren(el('p', {class: 'complaint'}, 'Choose an identifier that is set up there.'));
    } else if (signed) {
      document.body.appendChild(confirmation(places, fields, () => pull(requests, {...fields, ...signed}))).showModal();
    }
  }

  const targets = live(el('div'), (names, groups) => {
    const button = (text, target, kind = 'kill') => el('button', {class: kind, onclick: () => ask(target())}, text);
    const ticked = () => [...targets.querySelectorAll(':checked')].map((box) => box.value);
    return [
      button('Kill for every identifier', () => ({identifiers: names}), 'kill all'),
      groups.length > 0 && el('h3', {}, 'Or one group'),
      el('div', {class: 'targets'}, groups.map(({name, identifiers}) => {
        const group = name.split('/')[1];
        return button(`${group} (${identifiers.join(' ')})`, () => ({group, identifiers}));
      })),
      el('h3', {}, 'Or one identifier'),
      el('div', {class: 'targets'}, names.map((name) => button(name, () => ({identifiers: [name]})))),
      names.length > 2 && el('details', {}, el('summary', {}, 'Or choose several'),
        names.map((name) => tick(name, {value: name})), button('Kill for those ticked', () => ({identifiers: ticked()}))),
    ];
  });

  const node = el('div', {}, result, venue, what, targets);
  node.show = (view) => {
    member = view;
    const used = view.venues.filter((each) => view.identifiers.some((place) => place.venue === each.venue));
    venue.show([['', 'All venues'], ...used.map((each) => each.venue)]);
    targets.show(distinct(view.identifiers.map((place) => place.identifier)), view.groups);
  };
  return node;
}
