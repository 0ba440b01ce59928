// A member's order ticket, under the prices that it can trade at.

import {view} from './api.js';
import {chosen, optionChain} from './chain.js';
import {card, el, note, table, wideCard} from './dom.js';
import {choice, form, input, send, seriesInput, tick, valuesOf} from './forms.js';
import {bookLadder} from './ladder.js';
import {go, queryOf} from './place.js';
import {auctionTable, legs, price, series} from './tables.js';
import {dollars, spoken} from './words.js';

const WATCH_MILLIS = 40;
const LEG = /([+\-])(\d*)\s+([\w. ]*\w)/g;

const newId = () => `t${Date.now().toString(36)}${Math.random().toString(36).slice(2, 6)}`;

const legsIn = (text) =>
  [...text.matchAll(LEG)].map(([, sign, ratio, name]) => ({series: name, side: sign === '+' ? 'buy' : 'sell', ratio: ratio || 1}));

export function orderTable(output) {
  // Only the port that entered an order can cancel it, and only a ticket's port has a slash in its name.
  const cancel = ({port, venue, id}) => port.includes('/') &&
    el('button', {onclick: () => send(output, 'ticket/cancel', {venue, id})}, 'Cancel');
  return table('No live orders.', {
    Id: 'id', '': cancel, Series: (row) => series(row) ?? legs(row), Side: 'side', Open: 'open', Price: price, Filled: 'filled', Away: 'away',
    Tif: 'tif', Stop: (row) => dollars(row.stop), Hidden: 'hidden', Identifier: 'identifier', Venue: 'venue', Port: 'port',
  });
}

/** An order goes without a price only once its type has been set to market. */
function typeAndPrice(label, attributes) {
  const [type, limit] = [choice('Type', undefined, ['limit', 'market']), input(label, 'price', attributes)];
  type.select.addEventListener('change', () => { limit.control.disabled = type.select.value === 'market'; });
  return [type, limit];
}

function orderForm(signed) {
  const [type, limit] = typeAndPrice('Price', {inputmode: 'decimal'});
  const node = form('ticket/order', 'Send', [
    seriesInput('Series'), choice('Side', 'side', ['buy', 'sell']), input('Quantity', 'qty', {inputmode: 'numeric'}), type, limit,
    choice('Time in force', 'tif', ['day', 'ioc', 'fok', 'gtc', 'gtd', 'opg']),
    input('Last date', 'expires', {required: false, type: 'date'}),
    input('Stop price', 'stop', {required: false, inputmode: 'decimal', placeholder: 'none'}),
    input('Show only', 'display', {required: false, inputmode: 'numeric', placeholder: 'all'}),
  ], signed);
  /** A click on a bid is to sell to it, and one on an offer to buy from it. Nothing is sent. */
  node.fill = (option, field) => {
    const isPrice = field === 'bid' || field === 'ask';
    node.elements.series.value = spoken(option.series);
    if (isPrice) node.elements.side.value = field === 'bid' ? 'sell' : 'buy';
    type.select.value = 'limit';
    Object.assign(limit.control, {disabled: false, value: (isPrice && option[field]?.toFixed(2)) || ''});
    node.elements.qty.focus();
  };
  return node;
}

const complexOrderForm = (signed) => form('ticket/complex-order', 'Send', [
  Object.assign(input('Legs', 'legs', {placeholder: '+1 SPY 17 Jan 30 658 C  -1 SPY 17 Jan 30 660 C', pattern: `\\s*(${LEG.source}\\s*)+`}), {className: 'longest'}),
  choice('Side', 'side', ['buy', 'sell']), input('Units', 'qty', {inputmode: 'numeric'}), ...typeAndPrice('Net price'),
  choice('Time in force', 'tif', ['day', 'ioc', 'fok', 'gtc']),
], (values) => signed({...values, legs: legsIn(values.legs)}));

/** A Flash is over sooner than a person can react, so the response is written first and sent when one starts. */
function responseForm(who) {
  const output = el('output');
  const button = el('button', {class: 'primary'}, 'Respond to the next Flash');
  const wanted = seriesInput('Series');
  let watch;
  const stop = (text) => {
    watch = undefined;
    button.textContent = 'Respond to the next Flash';
    output.replaceChildren(text);
  };
  async function onsubmit(event) {
    event.preventDefault();
    if (watch) return stop('');
    const own = watch = {...who(), ...valuesOf(event.target)};
    const symbols = await wanted.find(own.series).catch(() => []);
    if (symbols.length !== 1) return stop('That is not one listed series.');
    button.textContent = 'Stop waiting';
    output.replaceChildren(`Waiting to ${own.side} up to ${own.qty} at ${dollars(Number(own.price))}. Keep this page in front.`);
    while (watch === own && button.isConnected) {
      const running = await view('auctions').catch(() => stop('The connection was lost, and no response was sent.'));
      const flash = running?.auctions.find((each) =>
        each.type === 'flash' && each.venue === own.venue && each.series === symbols[0] && each.side !== own.side);
      if (flash && watch === own) {
        stop('');
        await send(output, 'ticket/response', {...own, series: flash.series, id: newId(), auction: flash.auction, qty: Math.min(own.qty, flash.qty)});
      }
      await new Promise((resume) => setTimeout(resume, WATCH_MILLIS));
    }
  }
  return el('form', {onsubmit, 'data-command': 'ticket/response'}, wanted, choice('Side', 'side', ['buy', 'sell']),
    input('Up to', 'qty', {inputmode: 'numeric'}), input('Price', 'price', {inputmode: 'decimal'}), button, output);
}

export async function ticketPage() {
  const {identifiers} = await view('member');
  const sender = choice('Identifier and venue', 'place', identifiers.map((each, i) => [i, `${each.identifier} on ${each.venue}`]));
  const who = () => (({identifier, venue}) => ({identifier, venue}))(identifiers[sender.select.value] ?? {});
  const signed = (values) => ({...who(), ...values, id: newId()});
  const order = orderForm(signed);
  const [chain, ladder] = [optionChain({onPick: order.fill}), bookLadder({onPick: order.fill})];
  const output = el('output');
  const orders = orderTable(output);
  const auctions = auctionTable();
  // The prices on show are those of the venue that an order would go to, whichever of the two is changed.
  sender.select.addEventListener('change', () => go({venue: who().venue}));
  const venue = () => {
    const there = identifiers.findIndex((each) => each.venue === chosen().venue);
    if (there >= 0 && who().venue !== chosen().venue) sender.select.value = there;
    return who().venue;
  };
  return {
    cards: [
      wideCard('Option chain', chain),
      card('Book', ladder),
      card('New order', sender, order),
      wideCard('Orders', output, orders),
      card('New complex order', note('A buyer trades the legs as they are written. A negative price is a credit.'), complexOrderForm(signed)),
      card('Flash', responseForm(who), auctions),
      wideCard('Kill this identifier\'s orders',
        note('Cancels its orders from every port, here and on cross-market venues, and blocks new ones. Quotes stay.'),
        form('ticket/kill', 'Kill', [tick('Only exchange staff can let it back in', {required: true})], signed)),
    ],
    view: () => ['activity', `chain?${queryOf({...chosen(), venue: venue()})}`],
    show(activity, prices) {
      orders.show(activity.orders, activity.ordersCut);
      auctions.show(activity.auctions);
      chain.show({...prices, venues: [...new Set(identifiers.map((each) => each.venue))]});
      ladder.show(prices.ladder);
    },
  };
}
