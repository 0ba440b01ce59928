// The pages that list what a whole day holds: trades, statistics, and the results of a search.

import {card, el, live, marked, note, table, wideCard} from './dom.js';
import {choice, input, seriesInput, valuesOf} from './forms.js';
import {asker, download} from './panel.js';
import {hrefOf, place} from './place.js';
import {price, series} from './tables.js';
import {counted, dollars, spoken, timeOfDay, whole} from './words.js';

const FILTERS = ['member', 'identifier', 'port', 'series', 'from', 'to', 'days'];

/** The filters and downloads that trades and statistics share. Its `show` returns the parameters of the route. */
function filterCard(title, route) {
  const optional = (label, name, placeholder) => input(label, name, {required: false, placeholder});
  const onsubmit = (event) => {
    event.preventDefault();
    const {page, day, at} = place();
    location.hash = hrefOf({page, day, at, ...valuesOf(event.target)});
  };
  const form = el('form', {onsubmit}, optional('Member', 'member'), optional('Identifier', 'identifier'), optional('Port', 'port'),
    seriesInput('Series', {required: false}, () => `series?day=${place().day}&`), optional('From', 'from', '09:30'), optional('To', 'to', '16:00'),
    choice('Days', 'days', [['', 'this day'], ['all', 'every day']]), el('button', {class: 'primary'}, 'Show'));
  const links = live(el('p', {class: 'actions'}), (parameters) =>
    [download('Download CSV', route, {...parameters, format: 'csv'}), download('Download JSON lines', route, {...parameters, format: 'jsonl'})]);
  const show = (here) => {
    FILTERS.forEach((name) => { form.elements[name].value = spoken(here[name]) ?? ''; });
    const {days, ...filters} = valuesOf(form);
    const parameters = {day: days ?? here.day, ...filters};
    links.show(parameters);
    return parameters;
  };
  return Object.assign(wideCard(title, form, links), {show});
}

export function tradesPage() {
  const filters = filterCard('Trades', 'trades');
  const to = (row, subject) => hrefOf({page: 'market', day: row.day, at: row.seq, series: row.series, venue: row.trade && row.venue, ...subject});
  const party = (side) => (row) => {
    const [identifier, port, order] = ['Identifier', 'Port', 'Id'].map((field) => row[side + field]);
    return !identifier ? '–' : order === identifier ? `${identifier} quote` : [`${identifier} `, el('a', {href: to(row, {port, order})}, order)];
  };
  const trades = table('No trades.', {
    Time: (row) => `${place().days ? `${row.day} ` : ''}${timeOfDay(row.time)}`,
    Trade: (row) => row.trade ? el('a', {href: to(row, {trade: row.trade})}, row.trade) : 'away',
    Series: series, Qty: 'qty', Price: price, Venue: 'venue', Buyer: party('buy'), Seller: party('sell'),
    Status: (row) => row.status && marked('bad', `${row.status}${row.firstPrice ? ` from ${dollars(row.firstPrice)}` : ''}: ${row.reason}`),
  });
  const total = note('Reading the day…');
  const list = el('section', {class: 'wide'}, total, trades);
  const ask = asker('trades', [list], (answer) => {
    total.textContent = `${counted(answer.inAll, 'trade')}.${answer.trades.length < answer.inAll ? ` The first ${answer.trades.length} are shown, and a download has them all.` : ''}`;
    trades.show(answer.trades);
  });
  return {cards: [filters, list], show: (here) => ask(filters.show(here))};
}

export function statisticsPage() {
  const filters = filterCard('Statistics', 'stats');
  const number = (field) => (row) => whole(row[field]);
  const volume = {Trades: number('trades'), Contracts: number('contracts'), 'Premium, $': (row) => dollars(row.premium)};
  const others = {Away: number('filledAway'), Busted: number('busted')};
  const sections = Object.entries({
    class: ['Volume by class', {Class: 'name', ...volume, ...others}],
    member: ['Volume by member', {Member: 'name', ...volume, Bought: number('bought'), Sold: number('sold'), ...others}],
    series: ['Volume by series', {Series: (row) => spoken(row.name), ...volume, ...others}],
    messages: ['Messages', {Kind: 'name', Count: number('count'), 'A second': number('perSecond'), Peak: number('peakPerSecond'), At: (row) => timeOfDay(row.peakAt).slice(0, 8)}],
    rejects: ['Rejects', {Reason: 'name', Count: number('count')}],
    removals: ['Removals', {Reason: 'name', Count: number('count'), Contracts: number('contracts')}],
  }).map(([name, [title, columns]]) => ({name, title, rows: table('None.', columns)}));
  const cards = sections.map(({title, rows}) => card(title, rows));
  const ask = asker('stats', cards, (stats) => sections.forEach(({name, rows}) => rows.show(stats[name].rows, stats[name].rows.length < stats[name].inAll)));
  return {cards: [filters, ...cards], show: (here) => ask(filters.show(here))};
}

export function searchPage() {
  const hrefTo = ({page, parameters}) => hrefOf({page, day: place().day, at: place().at, ...parameters});
  const results = table('Nothing on this day fits that. Try an order\'s id, a trade\'s number, a member, a series such as SPY 658, or a time such as 10:31:05.',
    {Kind: 'kind', Found: (result) => el('a', {href: hrefTo(result)}, spoken(result.text))}, 'prose');
  const node = wideCard('Search', results);
  results.append(note('Reading the day…'));
  const ask = asker('search', [node], ({found}) => found.length === 1 && node.isConnected ? location.replace(hrefTo(found[0])) : results.show(found));
  return {cards: [node], show: ({day, q}) => ask({day, q}, true)};
}
