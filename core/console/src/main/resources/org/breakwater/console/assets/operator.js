// An operator's pages.

import {view} from './api.js';
import {chosen, optionChain} from './chain.js';
import {priceChart} from './chart.js';
import {limitsPage, phasesPage} from './day.js';
import {card, el, marked, note, table, wideCard} from './dom.js';
import {choice, form, input, send, seriesInput} from './forms.js';
import {killSwitch} from './kill.js';
import {bookLadder} from './ladder.js';
import {queryOf} from './place.js';
import {auctionTable, blockTable, legs, portTable, price, series, time, tradesLink} from './tables.js';
import {dollars, fieldsOf, sized} from './words.js';

const CATEGORIES = ['non-penny', 'penny', 'all-penny'];

function marketPage() {
  const filter = seriesInput('Series', {required: false, type: 'search', placeholder: 'Such as SPY 658'});
  const levels = (side) => (book) => book[side].length ? book[side].map(([at, qty]) => el('div', {}, sized(qty, at))) : '–';
  const books = table('No book has anything in it.', {
    Series: series, Venue: 'venue', Phase: 'phase', Bids: levels('bids'), Asks: levels('asks'),
    'National best': (book) => `${dollars(book.nationalBid)} / ${dollars(book.nationalAsk)}`,
  });
  const strategies = table('No complex order is resting.', {
    Legs: legs, Strategy: 'strategy', Venue: 'venue', Phase: 'phase', Bids: levels('bids'), Asks: levels('asks'),
    'From the legs': (row) => `${dollars(row.derivedBid)} / ${dollars(row.derivedAsk)}`,
  });
  const away = table('No away quotes.', {
    Series: series, Market: 'market', Bid: (row) => sized(row.bidQty, row.bid), Ask: (row) => sized(row.askQty, row.ask),
  });
  const auctions = auctionTable({Port: 'port', Id: 'id'});
  const routes = table('Nothing is at an away market.', {
    Route: 'route', Market: 'market', Series: series, Side: 'side', Qty: 'qty', Price: price, Port: 'port', Id: 'id',
  });
  const tape = table('No trades yet.', {Time: time, Trade: 'trade', Qty: 'qty', Price: price, Series: series, Venue: 'venue'});
  const chart = priceChart();
  const trade = () => input('Trade', 'trade', {inputmode: 'numeric', placeholder: 'As on the tape'});
  return {
    cards: [
      wideCard('Books', filter, books), wideCard('Complex books', strategies), card('Price', chart), card('Tape', tape, tradesLink('Download today\'s trades')),
      card('Auctions', auctions), card('Away markets', away, el('h3', {}, 'Routed size'), routes),
      card('Bust a trade', note('This is final. A leg takes its whole complex trade with it.'), form('bust', 'Bust', [trade(), input('Reason', 'reason')])),
      card('Adjust a price', note('Both sides are told, and no book changes.'),
        form('adjust', 'Adjust', [trade(), input('New price', 'price', {inputmode: 'decimal'}), input('Reason', 'reason')])),
    ],
    view: () => `market?series=${encodeURIComponent(filter.control.value)}`,
    show(market) {
      books.show(market.books, market.booksCut);
      strategies.show(market.strategies, market.strategiesCut);
      away.show(market.awayQuotes, market.awayQuotesCut);
      auctions.show(market.auctions, market.auctionsCut);
      routes.show(market.routes, market.routesCut);
      tape.show(market.tape);
      chart.show(market.chart);
    },
  };
}

function chainPage() {
  const [chain, ladder] = [optionChain(), bookLadder()];
  return {
    cards: [wideCard('Option chain', chain), wideCard('Book', ladder)],
    view: () => `chain?${queryOf(chosen())}`,
    show(shown) {
      chain.show(shown);
      ladder.show(shown.ladder);
    },
  };
}

function sessionsPage() {
  const ports = portTable();
  const engine = table('No member has sent anything.', {
    Member: 'member',
    'Last second': (row) => `${row.percent.toFixed(1)}%`,
    'Since the start': (row) => `${row.seconds.toFixed(3)} s`,
    Ports: (row) => row.heldBack ? marked('bad', 'held back') : 'read',
  });
  const [timed, electing] = [choice('Port', 'port'), choice('Port', 'name')];
  return {
    cards: [
      wideCard('Sessions', ports),
      wideCard('Share of the engine', note('A member that has too much queued is left unread until the engine catches up with it.'), engine),
      card('Timeout', note('It holds from the port\'s next session on.'),
        form('timeout', 'Set', [timed, input('Timeout', 'timeout', {placeholder: '500ms or 5s'})])),
      card('Election', note('Whether the port\'s orders are cancelled when it is lost.'),
        form('election', 'Set', [electing, choice('Removal', 'cancelOnDisconnect', [['true', 'elected'], ['false', 'declined'], ['unset', 'not elected']])])),
    ],
    view: () => 'sessions',
    show({sessions, shares, now}) {
      engine.show(shares);
      ports.showAt(sessions, now);
      timed.show(sessions.map((each) => each.port));
      electing.show(sessions.filter((each) => !['sqf', 'drop'].includes(each.protocol)).map((each) => each.port));
    },
  };
}

function blocksPage() {
  const caller = input('Who called', 'caller', {maxlength: 200});
  const output = el('output');
  const reenter = ({venue, identifier}) => caller.control.reportValidity() &&
    send(output, 'reentry', {venue, identifier, caller: caller.control.value});
  const blocks = blockTable({'': (block) => el('button', {onclick: () => reenter(block)}, 'Enable re-entry')});
  return {
    cards: [wideCard('Kill Switch blocks', caller, note('Re-entry also covers the venues that are cross-market with the one chosen.'), blocks, output)],
    view: () => 'blocks',
    show: (all) => blocks.show(all.blocks),
  };
}

async function killPage() {
  const member = choice('Member', 'member', (await view('settings')).members);
  const caller = input('Who called', 'caller', {maxlength: 200});
  const panel = killSwitch(() => caller.control.reportValidity() && {member: member.select.value, caller: caller.control.value});
  // The buttons on show are the last member's, until the new one's arrive.
  member.select.addEventListener('change', () => { panel.hidden = true; });
  return {
    cards: [card('Kill for a member', member, caller, panel)],
    view: () => `member?member=${encodeURIComponent(member.select.value)}`,
    show(shown) {
      panel.hidden = shown.member !== member.select.value;
      panel.show(shown);
    },
  };
}

function settingsPage() {
  const venues = table('No venues.', {
    Venue: 'venue', Rulebook: 'rulebook',
    ...Object.fromEntries(CATEGORIES.map((category) => [category, (venue) => dollars(venue.tradeRange[category])])),
  });
  const groups = table('No groups.', {Group: 'name', Identifiers: (group) => group.identifiers.join(' ')});
  const [venue, member, underlying] = [choice('Venue', 'name'), choice('Member', 'member'), choice('Class', 'underlying')];
  return {
    cards: [
      card('Trade ranges', venues, form('trade-range', 'Set',
        [venue, choice('Category', 'category', CATEGORIES), input('Amount', 'amount', {required: false, placeholder: 'no range'})])),
      card('Groups', groups, form('group', 'Define', [member, input('Group', 'group'), input('Identifiers', 'identifiers')],
        (typed) => ({name: `${typed.member}/${typed.group}`, identifiers: typed.identifiers?.split(/[ ,]+/)}))),
      card('List a series', form('series', 'List', [underlying, input('OSI symbol', 'name', {placeholder: 'XYZ300118C00100000'})])),
      card('Snapshot', note('The next start, and "state", need replay only what follows it.'), form('snapshot', 'Take a snapshot', [])),
      card('Settle a routed piece', note('For one that its market never answered. What was not filled comes back.'), form('settle', 'Settle',
        [input('Route', 'route'), input('Filled', 'filled'), input('Price', 'price', {required: false, placeholder: 'as routed'})])),
    ],
    view: () => 'settings',
    show(settings) {
      venues.show(settings.venues);
      groups.show(settings.groups);
      venue.show(settings.venues.map((each) => each.venue));
      member.show(settings.members);
      underlying.show(settings.classes);
    },
  };
}

function trailPage() {
  const trail = table('Nobody has done anything today.', {
    Time: time, Seq: 'seq', Who: 'who', Action: 'action',
    Details: (row) => [fieldsOf(row.details), row.refused && marked('bad', ` Refused: ${row.refused}`)],
  }, 'prose');
  return {cards: [wideCard('Who did what', trail)], view: () => 'trail', show: (all) => trail.show(all.trail)};
}

export const operatorPages = {
  Chain: chainPage, Market: marketPage, Sessions: sessionsPage, Blocks: blocksPage, Kill: killPage,
  Phases: phasesPage, Limits: limitsPage, Settings: settingsPage, Trail: trailPage,
};
