// A clearing member's page.

import {card, el, live, wideCard} from './dom.js';
import {send, tick} from './forms.js';
import {blockTable, noticeTable} from './tables.js';
import {listed} from './words.js';

function membersPage() {
  const output = el('output');
  const onchange = (event) => send(output, 'clearing', {notifyReentry: event.target.checked});
  const choice = live(el('div'), (checked) => tick('Tell me when a member is let back in', {checked, onchange}));
  const members = live(el('p', {class: 'note'}), (names) => names.length ? `You clear for ${listed(names)}.` : 'You clear for nobody.');
  const blocks = blockTable();
  const notices = noticeTable();
  return {
    cards: [wideCard('Members', members, choice, output), card('Kill Switch blocks', blocks), card('Re-entry notices', notices)],
    view: () => 'clearing',
    show(clearing) {
      members.show(clearing.members);
      choice.show(clearing.notifyReentry);
      blocks.show(clearing.blocks);
      notices.show(clearing.notices);
    },
  };
}

export const clearingPages = {Members: membersPage};
