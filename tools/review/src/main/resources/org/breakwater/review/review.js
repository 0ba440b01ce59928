// Shows the page that the address names. Each of a page's panels asks again only when its own question changes.

import {view} from './api.js';
import {el} from './dom.js';
import {marketPage, sessionsPage} from './moment.js';
import {warn} from './panel.js';
import {hrefOf, place} from './place.js';
import {searchPage, statisticsPage, tradesPage} from './lists.js';
import {incidentsPage, timeline} from './timeline.js';
import {useZone} from './words.js';

// The key has been traded for a cookie, and has no place in a bookmark.
history.replaceState(null, '', `/${location.hash}`);

const DAYS_MILLIS = 10000;
const PAGES = {market: marketPage, sessions: sessionsPage, incidents: incidentsPage, trades: tradesPage, statistics: statisticsPage, search: searchPage};

const [dayMenu, search] = ['day', 'search'].map((id) => document.getElementById(id));
const titleOf = (page) => page[0].toUpperCase() + page.slice(1);
const built = {};

async function listDays() {
  const {days, zone} = await view('days');
  useZone(zone);
  if (days.length !== dayMenu.length) dayMenu.replaceChildren(...days.map((day) => el('option', {}, day)));
  dayMenu.value = place().day ?? days.at(-1);
  return days;
}

function show() {
  const here = place();
  const {day, at, member} = here;
  if (!PAGES[here.page] || !day) {
    return location.replace(hrefOf({...here, page: PAGES[here.page] ? here.page : 'market', day: day ?? dayMenu.lastChild.value}));
  }
  const page = built[here.page] ??= PAGES[here.page]();
  const book = {venue: here.venue, class: here.class, expiry: here.expiry};
  dayMenu.value = day;
  search.q.value = here.q ?? '';
  document.title = `${titleOf(here.page)} · ${day} · Breakwater review`;
  document.querySelector('nav').replaceChildren(...Object.keys(PAGES).filter((name) => name !== 'search').map((name) =>
    el('a', {href: hrefOf({page: name, day, at, member, ...book}), 'aria-current': name === here.page && 'page'}, titleOf(name))));
  const main = document.querySelector('main');
  if (main.lastChild !== page.cards.at(-1)) main.replaceChildren(...page.cards);
  timeline.follow(day);
  page.show(here);
}

dayMenu.addEventListener('change', () => { location.hash = hrefOf({page: place().page, day: dayMenu.value, q: place().q}); });
search.addEventListener('submit', (event) => {
  event.preventDefault();
  location.hash = hrefOf({page: 'search', day: place().day, at: place().at, q: search.q.value});
});
listDays().then(() => {
  addEventListener('hashchange', show);
  setInterval(() => listDays().catch(warn), DAYS_MILLIS);
  show();
}, warn);
