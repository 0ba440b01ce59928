// The tables that more than one role sees.

import {el, marked, table} from './dom.js';
import {dollars, kinds, millis, spoken, tell, timeOfDay} from './words.js';

export const time = (row) => timeOfDay(row.time);

export const price = (row) => dollars(row.price);

export const series = (row) => spoken(row.series);

/** A strategy's legs, each on a line. */
export const legs = (row) => row.legs.match(/\S+ \S+/g).map((leg) => el('div', {}, spoken(leg)));

export const tradesLink = (text) => el('p', {class: 'note'}, el('a', {href: '/api/trades', download: true}, `${text}, as CSV`));

export const blocked = (row) =>
  row.ordersBlocked || row.quotesBlocked ? marked('bad', kinds(row.ordersBlocked, row.quotesBlocked)) : 'no';

export const noticeTable = () => table('No notices today.', {Time: time, Notice: (row) => tell({[row.notice]: row})}, 'prose');

export const blockTable = (more = {}) =>
  table('Nobody is blocked.', {Member: 'member', Identifier: 'identifier', Venue: 'venue', Blocked: blocked, ...more});

export const auctionTable = (more = {}) => table('No auction is running.',
  {Auction: 'auction', Type: 'type', Venue: 'venue', Series: series, Side: 'side', Qty: 'qty', Price: price, ...more});

const MEASURES = ['percentage', 'volume', 'delta', 'vega'];

export const limitTable = () => table('No limits are defined.', {
  Limit: 'name',
  Most: (row) => row.counts ? `${row.max} ${row.counts}` : MEASURES.filter((each) => row[each]).map((each) => `${each} ${row[each]}`).join(', '),
  Window: 'window',
  Then: (row) => !row.counts ? 'quotes in the class are removed' : row.cancel ? 'blocked, and orders are cancelled' : 'blocked',
  Identifiers: (row) => row.identifiers?.join(' '),
});

export function portTable() {
  const ports = table('No ports.', {
    Port: 'port',
    Session: (row) => row.loggedIn ? marked('good', 'logged in') : 'down',
    Timeout: 'timeout',
    'Last heard': 'silence',
    Member: 'member',
    Protocol: (row) => row.protocol.toUpperCase(),
    Venue: 'venue',
    Identifiers: (row) => row.identifiers.join(' '),
    'Removal on loss': (row) => ({sqf: 'always', drop: 'never'})[row.protocol]
      ?? {true: 'elected', false: 'declined', unset: 'not elected'}[row.cancelOnDisconnect],
    'Next timeout': 'nextTimeout',
  });
  const ago = (then, now) => then && `${(Math.max(0, millis(now) - millis(then)) / 1000).toFixed(1)} s ago`;
  ports.showAt = (rows, now) => ports.show(rows.map((row) => ({...row, silence: ago(row.lastHeard, now)})));
  return ports;
}
