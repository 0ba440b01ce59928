// An operator's pages for the trading day: phases and halts, and risk limits.

import {view} from './api.js';
import {card, marked, note, table, wideCard} from './dom.js';
import {choice, form, input, seriesInput} from './forms.js';
import {limitTable} from './tables.js';
import {spoken} from './words.js';

const optional = (label, name, placeholder) => input(label, name, {required: false, placeholder});
const names = (typed) => typed?.split(/[ ,]+/);

export function phasesPage() {
  const held = (field) => (row) => row[field].length ? marked('bad', spoken(row[field].join(', '))) : '–';
  const phases = table('No venues.', {Venue: 'venue', Phase: 'phase', Halted: held('halted'), 'Limit state': held('limitState')});
  const venue = choice('Venue', 'venue');
  const [halting, reopening] = [['halt', 'Halt'], ['reopen', 'Reopen']].map(([path, action]) => {
    const [where, underlying] = [choice('Venue', 'venue'), choice('Class', 'underlying')];
    const controls = [where, underlying, seriesInput('Only this series', {required: false}),
      choice('Kind', 'limitState', [['false', 'halt'], ['true', 'limit state']])];
    return Object.assign(form(path, action, controls, (typed) => ({...typed, underlying: typed.series ? undefined : typed.underlying})), {
      show(venues, classes) {
        where.show([['', 'every venue'], ...venues]);
        underlying.show(classes);
      },
    });
  });
  return {
    cards: [
      wideCard('Phases', phases),
      card('Halt', note('Auctions end with no trade. Orders and quotes gather for the reopening.'), halting),
      card('Reopen', note('Each series goes through the opening.'), reopening),
      card('Move a venue', note('It holds until the venue\'s schedule next moves it. Nothing expires.'),
        form('phase', 'Move', [venue, choice('Phase', 'phase', ['pre-open', 'opening', 'trading', 'closed'])])),
    ],
    view: () => 'phases',
    show(day) {
      const venues = day.phases.map((each) => each.venue);
      phases.show(day.phases);
      venue.show(venues);
      [halting, reopening].forEach((each) => each.show(venues, day.classes));
    },
  };
}

export async function limitsPage() {
  const limits = limitTable();
  const member = choice('Member', 'member', (await view('settings')).members);
  const window = () => input('Window', 'window', {placeholder: '1s'});
  return {
    cards: [
      wideCard('Risk limits', limits),
      card('Market-wide limit', note('Passing it blocks the member until staff enable re-entry.'), form('limit', 'Define', [
        member, input('Name', 'name'), choice('Counts', 'counts', ['orders', 'contracts', 'purges']), input('Most', 'max'), window(),
        optional('Identifiers', 'identifiers', 'all'), choice('Open orders', 'cancel', [['false', 'stay'], ['true', 'are cancelled']]),
      ], ({member: owner, ...typed}) => ({...typed, name: `${owner}/${typed.name}`, identifiers: names(typed.identifiers)}))),
      card('Quote limits', note('Passing one removes the badge\'s quotes in the class.'), form('quote-limit', 'Define', [
        input('Badge', 'badge'), optional('Class', 'underlying', 'each class'), window(),
        ...['Percentage', 'Volume', 'Delta', 'Vega'].map((counter) => optional(counter, counter.toLowerCase(), 'no limit')),
      ], ({badge, underlying, ...typed}) => ({...typed, name: underlying ? `${badge}/${underlying}` : badge}))),
    ],
    view: () => 'limits',
    show: (all) => limits.show(all.limits),
  };
}
