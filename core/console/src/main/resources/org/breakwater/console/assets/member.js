// A member's pages.

import {card, el, note, table, wideCard} from './dom.js';
import {killSwitch} from './kill.js';
import {blocked, limitTable, noticeTable, portTable, price, series, time, tradesLink} from './tables.js';
import {orderTable, ticketPage} from './ticket.js';
import {sized} from './words.js';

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
      ports.showAt(member.ports, member.now);
    },
  };
}

function activityPage() {
  const output = el('output');
  const orders = orderTable(output);
  const quotes = table('No quotes.', {
    Series: series, Bid: (row) => sized(row.bidQty, row.bid), Ask: (row) => sized(row.askQty, row.ask), Badge: 'identifier', Venue: 'venue',
  });
  const fills = table('No fills today.', {
    Time: time, Trade: 'trade', Series: series, Side: 'side', Qty: 'qty', Price: price, Id: 'id', Where: (row) => row.market ?? row.venue, Port: 'port',
  });
  return {
    cards: [wideCard('Orders', output, orders), wideCard('Quotes', quotes), wideCard('Latest fills', fills, tradesLink('Download all of today\'s'))],
    view: () => 'activity',
    show(activity) {
      orders.show(activity.orders, activity.ordersCut);
      quotes.show(activity.quotes, activity.quotesCut);
      fills.show(activity.fills);
    },
  };
}

function limitsPage() {
  const limits = limitTable();
  return {cards: [wideCard('Risk limits', limits, note('Exchange staff set these.'))], view: () => 'limits', show: (all) => limits.show(all.limits)};
}

export const memberPages = {'Kill Switch': killPage, Activity: activityPage, Ticket: ticketPage, Limits: limitsPage};
