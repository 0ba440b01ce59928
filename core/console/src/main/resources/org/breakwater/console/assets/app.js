// Shows the page that the address names, keeps it fresh, and says so when it cannot.

import {Refusal, command, view, whoAmI} from './api.js';
import {clearingPages} from './clearing.js';
import {el} from './dom.js';
import {memberPages} from './member.js';
import {operatorPages} from './operator.js';
import {place} from './place.js';
import {timeOfDay, useZone} from './words.js';

const REFRESH_MILLIS = 1000;
const PAGES = {member: memberPages, clearing: clearingPages, operator: operatorPages};

const banner = document.getElementById('connection');
const nameOf = (title) => title.toLowerCase().replace(' ', '-');
let me;
let opened = 0;
let current;

function warn(text) {
  banner.hidden = !text;
  if (banner.textContent !== text) banner.textContent = text;
}

async function introduce() {
  const user = await whoAmI();
  useZone(user.zone);
  document.getElementById('user').textContent = user.of ? `${user.user} · ${user.of}` : user.user;
  return user;
}

async function open() {
  me ??= await introduce();
  const titles = Object.keys(PAGES[me.role]);
  const title = titles.find((each) => nameOf(each) === place().page) ?? titles[0];
  if (current?.title === title) return current;
  document.title = `${title} · Breakwater`;
  document.querySelector('nav').replaceChildren(...titles.map((each) => el('a', {href: `#${nameOf(each)}`, 'aria-current': each === title && 'page'}, each)));
  current = {title, ...await PAGES[me.role][title]()};
  return current;
}

async function keepShowing() {
  const turn = ++opened;
  let page;
  let shownAt;
  while (turn === opened) {
    try {
      page ??= await open();
      const [data, ...more] = await Promise.all([page.view()].flat().map(view));
      if (turn !== opened) return;
      page.show(data, ...more);
      if (!page.cards[0].isConnected) document.querySelector('main').replaceChildren(...page.cards);
      shownAt = data.now;
      warn('');
    } catch (error) {
      if (error.status === 401) return location.reload();
      const stale = shownAt ? ` This page is as of ${timeOfDay(shownAt)}.` : '';
      warn(`${error instanceof Refusal ? `Not up to date: ${error.message}` : 'Connection to the exchange lost'}.${stale} Trying again…`);
    }
    await new Promise((resume) => setTimeout(resume, REFRESH_MILLIS));
  }
}

document.getElementById('logout').addEventListener('click', () => command('logout', {}).finally(() => location.replace('/')));
addEventListener('hashchange', keepShowing);
keepShowing();
