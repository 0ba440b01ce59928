// A member's pages.

import {view} from './api.js';
import {card, el, live, note, table, wideCard} from './dom.js';
import {choice, form, input, send, tick, valuesOf} from './forms.js';
import {killSwitch} from './kill.js';
import {auctionTable, blocked, legs, limitTable, noticeTable, portTable, price, time} from './tables.js';
import {dollars, sized} from './words.js';

const WATCH_MILLIS = 40;
const newId = () => `t${Date.now().toString(36)}${Math.random().toString(36).slice(2, 6)}`;

function killPage() {
  const panel = killSwitch();
  const identifiers = table('No identifiers.', {Identifier: 'identifier', Venue: 'venue', Blocked: blocked, Orders: 'orders', Quotes: 'quotes'});
  const notices = noticeTable();
  const ports = portTable();
  return {
    cards: [card('Kill Switch', panel), card('Identifiers', identifiers), wideCard('Notices', notices), wideCard('Ports', ports)],
    view: () => 'member',
    show(member) {
      panel.show(member);
      identifiers.show(member.identifiers);
      notices.show(member.notices);
      ports.showAt(member.ports, member.asOf);
    },
  };
}

function orderTable(output) {
  // Only the port that entered an order can cancel it, and only a ticket's port has a slash in its name.
  const cancel = ({port, venue, id}) => port.includes('/') &&
    el('button', {onclick: () => send(output, 'ticket/cancel', {venue, id})}, 'Cancel');
  return table('No live orders.', {
    Id: 'id', '': cancel, Series: (row) => row.series ?? legs(row), Side: 'side', Open: 'open', Price: price, Filled: 'filled', Away: 'away',
    Tif: 'tif', Stop: (row) => dollars(row.stop), Hidden: 'hidden', Identifier: 'identifier', Venue: 'venue', Port: 'port',
  });
}

function activityPage() {
  const output = el('output');
  const orders = orderTable(output);
  const quotes = table('No quotes.', {
    Series: 'series', Bid: (row) => sized(row.bidQty, row.bid), Ask: (row) => sized(row.askQty, row.ask), Badge: 'identifier', Venue: 'venue',
  });
  const fills = table('No fills today.', {
    Time: time, Trade: 'trade', Series: 'series', Side: 'side', Qty: 'qty', Price: price, Id: 'id', Where: (row) => row.market ?? row.venue, Port: 'port',
  });
  return {
    cards: [wideCard('Orders', output, orders), wideCard('Quotes', quotes), wideCard('Latest fills', fills)],
    view: () => 'activity',
    show(activity) {
      orders.show(activity.orders, activity.ordersCut);
      quotes.show(activity.quotes, activity.quotesCut);
      fills.show(activity.fills);
    },
  };
}

const LEG = /([+\-])(\d*)\s+(\w+)/g;

const legsIn = (text) =>
  [...text.matchAll(LEG)].map(([, sign, ratio, series]) => ({series, side: sign === '+' ? 'buy' : 'sell', ratio: ratio || 1}));

function seriesInput(list) {
  const suggest = async (typed) => list.show((await view(`series?series=${encodeURIComponent(typed)}`)).series);
  // Suggestions are a convenience: the banner is what tells of a lost connection.
  const oninput = (event) => suggest(event.target.value).catch(() => {});
  return input('Series', 'series', {list: list.id, oninput, onfocus: oninput, placeholder: 'OSI symbol'});
}

/** A Flash is over sooner than a person can react, so the response is written first and sent when one starts. */
function responseForm(who, list) {
  const output = el('output');
  const button = el('button', {class: 'primary'}, 'Respond to the next Flash');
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
    button.textContent = 'Stop waiting';
    output.replaceChildren(`Waiting to ${own.side} up to ${own.qty} at ${dollars(Number(own.price))}. Keep this page in front.`);
    while (watch === own && button.isConnected) {
      const running = await view('auctions').catch(() => stop('The connection was lost, and no response was sent.'));
      const flash = running?.auctions.find((each) =>
        each.type === 'flash' && each.venue === own.venue && each.series === own.series.replaceAll(' ', '') && each.side !== own.side);
      if (flash && watch === own) {
        stop('');
        await send(output, 'ticket/response', {...own, id: newId(), auction: flash.auction, qty: Math.min(own.qty, flash.qty)});
      }
      await new Promise((resume) => setTimeout(resume, WATCH_MILLIS));
    }
  }
  return el('form', {onsubmit, 'data-command': 'ticket/response'}, seriesInput(list), choice('Side', 'side', ['buy', 'sell']),
    input('Up to', 'qty', {inputmode: 'numeric'}), input('Price', 'price', {inputmode: 'decimal'}), button, output);
}

async function ticketPage() {
  const member = await view('member');
  const place = choice('Identifier and venue', 'place', member.identifiers.map((each, i) => [i, `${each.identifier} on ${each.venue}`]));
  const who = () => (({identifier, venue}) => ({identifier, venue}))(member.identifiers[place.select.value]);
  const list = live(el('datalist', {id: 'series'}), (symbols) => symbols.map((value) => el('option', {value})));
  const output = el('output');
  const orders = orderTable(output);
  const auctions = auctionTable();
  const signed = (values) => ({...who(), ...values, id: newId()});
  return {
    cards: [
      wideCard('Order ticket', place, list),
      card('New order', form('ticket/order', 'Send', [
        seriesInput(list), choice('Side', 'side', ['buy', 'sell']), input('Quantity', 'qty', {inputmode: 'numeric'}),
        input('Price', 'price', {required: false, inputmode: 'decimal', placeholder: 'market'}),
        choice('Time in force', 'tif', ['day', 'ioc', 'fok', 'gtc', 'gtd', 'opg']),
        input('Last date', 'expires', {required: false, type: 'date'}),
        input('Stop price', 'stop', {required: false, inputmode: 'decimal', placeholder: 'none'}),
        input('Show only', 'display', {required: false, inputmode: 'numeric', placeholder: 'all'}),
      ], signed)),
      card('Flash', responseForm(who, list), auctions),
      wideCard('New complex order', note('A buyer trades the legs as they are written. A negative price is a credit.'), form('ticket/complex-order', 'Send', [
        Object.assign(input('Legs', 'legs', {placeholder: '+1 SYMBOL -1 SYMBOL', pattern: `\\s*(${LEG.source}\\s*)+`}), {className: 'longest'}),
        choice('Side', 'side', ['buy', 'sell']),
        input('Units', 'qty', {inputmode: 'numeric'}), input('Net price', 'price', {required: false, placeholder: 'market'}),
        choice('Time in force', 'tif', ['day', 'ioc', 'fok', 'gtc']),
      ], (values) => signed({...values, legs: legsIn(values.legs)}))),
      wideCard('Orders', output, orders),
      wideCard('Kill this identifier\'s orders',
        note('Cancels its orders from every port, here and on cross-market venues, and blocks new ones. Quotes stay.'),
        form('ticket/kill', 'Kill', [tick('Only exchange staff can let it back in', {required: true})], signed)),
    ],
    view: () => 'activity',
    show(activity) {
      orders.show(activity.orders, activity.ordersCut);
      auctions.show(activity.auctions);
    },
  };
}

function limitsPage() {
  const limits = limitTable();
  return {cards: [wideCard('Risk limits', limits, note('Exchange staff set these.'))], view: () => 'limits', show: (all) => limits.show(all.limits)};
}

export const memberPages = {'Kill Switch': killPage, Activity: activityPage, Ticket: ticketPage, Limits: limitsPage};
