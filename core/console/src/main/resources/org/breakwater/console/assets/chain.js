// An option chain: a class, then an expiry, then calls and puts by strike. The address holds what is chosen.

import {el, live, note} from './dom.js';
import {choice, seriesInput} from './forms.js';
import {go, place} from './place.js';
import {dollars, shortDate, spoken, whole} from './words.js';

const FIELDS = {volume: 'Vol', last: 'Last', bid: 'Bid', ask: 'Offer'};
const COLUMNS = {call: ['volume', 'last', 'bid', 'ask'], put: ['bid', 'ask', 'last', 'volume']};

/** The parameters of the route that a chain is read from. */
export const chosen = () => (({venue, class: underlying, expiry, series}) => ({venue, class: underlying, expiry, series}))(place());

function menu(label, name, changes) {
  const field = choice(label, name);
  field.select.addEventListener('change', () => go(changes(field.select.value)));
  field.showAt = (options, value) => {
    field.show(options);
    if (document.activeElement !== field.select) field.select.value = value;
  };
  return field;
}

function finder(route) {
  const field = seriesInput('Find a series', {name: 'find', type: 'search', required: false, placeholder: 'Such as SPY 658'}, route);
  async function onsubmit(event) {
    event?.preventDefault();
    const [series] = await field.find(field.control.value);
    field.control.setCustomValidity(series ? '' : 'No listed series fits that.');
    if (field.control.reportValidity()) go({series});
  }
  field.control.addEventListener('input', (event) => {
    field.control.setCustomValidity('');
    // A suggestion that has been picked arrives whole, and not as a key.
    if (field.control.value && (event.inputType ?? 'insertReplacementText') === 'insertReplacementText') onsubmit();
  });
  return el('form', {onsubmit}, field);
}

/** Its cells are written in place, so that a click is not lost to a refresh. */
function strikeRow(strike, withRoot, onPick) {
  let latest = strike;
  const cell = (kind) => (field) => {
    if (!strike[kind]) return el('td');
    const label = `${spoken(strike[kind].series)} ${FIELDS[field].toLowerCase()}`;
    const [value, size] = [el('span'), el('small')];
    const onclick = () => {
      go({series: strike[kind].series});
      onPick(latest[kind], field);
    };
    const node = el('td', {class: field}, el('button', {type: 'button', title: label, onclick}, value, size));
    node.show = (series) => {
      const option = latest[kind];
      value.textContent = field === 'volume' ? whole(option.volume) ?? '…' : field === 'last' && option.phase ? option.phase : dollars(option[field]);
      size.textContent = whole(option[`${field}Qty`]) ?? '';
      node.classList.toggle('chosen', option.series === series);
    };
    return node;
  };
  const row = el('tr', {}, COLUMNS.call.map(cell('call')), el('th', {scope: 'row'}, `${withRoot ? `${strike.root} ` : ''}${strike.strike}`), COLUMNS.put.map(cell('put')));
  row.show = (next, series) => {
    latest = next;
    [...row.children].forEach((each) => each.show?.(series));
  };
  return row;
}

/** Where a call and a put cost the same, or else in the middle. */
function atTheMoney(strikes) {
  const gaps = strikes.map(({call, put}) => Math.abs(call?.ask - put?.ask));
  const least = Math.min(...gaps.filter(Number.isFinite));
  return gaps.includes(least) ? gaps.indexOf(least) : strikes.length >> 1;
}

/** `onPick` is told of the option and the field that were clicked. */
export function optionChain({onPick = () => {}, route} = {}) {
  const venue = menu('Venue', 'venue', (value) => ({venue: value}));
  const underlying = menu('Class', 'class', (value) => ({class: value, expiry: undefined, series: undefined}));
  const expiry = menu('Expiry', 'expiry', (value) => ({class: underlying.select.value, expiry: value, series: undefined}));
  const headings = (kind) => COLUMNS[kind].map((field) => el('th', {}, FIELDS[field]));
  const body = el('tbody');
  const scroller = el('div', {class: 'rows'}, el('table', {class: 'chain'},
    el('colgroup', {}, [...COLUMNS.call, 'strike', ...COLUMNS.put].map((field) => el('col', {class: field}))), el('thead', {},
    el('tr', {}, el('th', {colspan: 4}, 'Calls'), el('th'), el('th', {colspan: 4}, 'Puts')),
    el('tr', {}, headings('call'), el('th', {}, 'Strike'), headings('put'))), body));
  const remark = live(el('div'), (text) => text && note(text));
  let listed;
  let centred;

  function show({strikes = [], ...chain}) {
    venue.showAt(chain.venues ?? [], chain.venue);
    underlying.showAt(chain.classes ?? [], chain.class);
    expiry.showAt((chain.expiries ?? []).map((date) => [date, shortDate(date)]), chain.expiry);
    remark.show(!strikes.length ? 'No series is listed.' : chain.strikesCut && 'Only the lowest strikes are shown. Search for a higher one.');
    const symbols = strikes.map(({call, put}) => [call?.series, put?.series]).join();
    if (symbols !== listed) {
      const withRoot = strikes.some((strike) => strike.root !== strikes[0].root);
      body.replaceChildren(...strikes.map((strike) => strikeRow(strike, withRoot, onPick)));
      listed = symbols;
    }
    const series = chain.ladder?.series;
    strikes.forEach((strike, i) => body.children[i].show(strike, series));
    requestAnimationFrame(() => bringIntoView(body.querySelector('.chosen')?.parentNode ?? body.children[atTheMoney(strikes)], `${listed} ${series} ${scroller.getBoundingClientRect().left}`));
  }

  function bringIntoView(row, reason) {
    if (!row || reason === centred || !scroller.clientHeight) return;
    centred = reason;
    const below = row.getBoundingClientRect().top - scroller.getBoundingClientRect().top;
    if (!row.querySelector('.chosen') || below < 50 || below > scroller.clientHeight - 30) scroller.scrollTop += below - scroller.clientHeight / 2;
  }

  return Object.assign(el('div', {}, el('div', {class: 'menus'}, venue, underlying, expiry, finder(route)), scroller, remark), {show});
}
