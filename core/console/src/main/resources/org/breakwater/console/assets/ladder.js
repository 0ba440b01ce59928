// One book, price by price: offers above bids, with the away markets' quotes beside them.

import {el, live, marked, note} from './dom.js';
import {dollars, sized, spoken, whole} from './words.js';

const SIDES = {ask: 'asks', bid: 'bids'};

/** Highest first. An order with no price is the best of its side. */
function rungsOf(ladder) {
  const rungs = new Map();
  const at = (price) => rungs.get(price) ?? rungs.set(price, {price, away: []}).get(price);
  for (const [side, levels] of Object.entries(SIDES)) {
    ladder[levels].forEach((level) => { at(level.price ?? (side === 'bid' ? Infinity : -Infinity))[side] = level; });
    ladder.away.filter((quote) => quote[`${side}Qty`]).forEach((quote) => at(quote[side]).away.push({side, market: quote.market, qty: quote[`${side}Qty`]}));
  }
  return [...rungs.values()].sort((one, other) => other.price - one.price);
}

/** `linkTo` gives the address of an order, if it has one. Only staff are told of orders at all. */
export function bookLadder({onPick, linkTo} = {}) {
  const order = (each) => {
    const text = `${each.identifier} ${each.id ?? 'quote'} ${whole(each.qty)}${each.hidden ? ` + ${whole(each.hidden)} hidden` : ''}`;
    const href = each.id && linkTo?.(each);
    return el(href ? 'a' : 'span', {class: 'order', href, title: `${each.capacity}, on port ${each.port}`}, text);
  };
  const queue = (level) => level?.orders ? [level.orders.map(order), level.ordersCut && '…'] : [];
  const size = (ladder, rung, side) => el('td', {class: side}, rung[side] && (onPick
    ? el('button', {type: 'button', onclick: () => onPick({series: ladder.series, [side]: rung.price}, side)}, whole(rung[side].qty))
    : whole(rung[side].qty)));
  const row = (ladder) => (rung) => el('tr', {},
    size(ladder, rung, 'bid'), el('th', {scope: 'row'}, Number.isFinite(rung.price) ? dollars(rung.price) : 'market'), size(ladder, rung, 'ask'),
    el('td', {class: 'queue'}, queue(rung.bid), queue(rung.ask),
      rung.away.map((quote) => el('span', {class: 'order away'}, `${quote.market} ${quote.side === 'bid' ? 'bids' : 'offers'} ${whole(quote.qty)}`))));
  return live(el('div'), (ladder) => {
    if (!ladder) return note('Click a price in the chain to see its book.');
    const rungs = rungsOf(ladder);
    return [
      el('p', {class: 'note'}, el('strong', {}, `${spoken(ladder.series)} on ${ladder.venue}`), ' ', ladder.phase !== 'trading' && marked('bad', `${ladder.phase} `),
        `National best ${dollars(ladder.nationalBid)} / ${dollars(ladder.nationalAsk)}`),
      ...ladder.auctions.map((auction) => note(`Auction ${auction.auction} (${auction.type}) is running${auction.side ? `: ${auction.side} ${sized(auction.qty, auction.price)}` : ''}.`)),
      rungs.length ? el('div', {class: 'rows'}, el('table', {class: 'ladder'},
        el('thead', {}, el('tr', {}, ['Bid', 'Price', 'Offer', onPick ? 'Away' : 'Orders, oldest first, and away quotes'].map((heading) => el('th', {}, heading)))),
        el('tbody', {}, rungs.map(row(ladder))))) : note('Nothing is on this book.'),
    ];
  });
}
