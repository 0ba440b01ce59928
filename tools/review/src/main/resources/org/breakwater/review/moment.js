// The pages that show the exchange as it stood after one input.

import {chosen, optionChain} from './chain.js';
import {card, el, live, note, wideCard} from './dom.js';
import {bookLadder} from './ladder.js';
import {asker, download} from './panel.js';
import {hrefOf, place} from './place.js';
import {blockTable, portTable} from './tables.js';
import {timeline} from './timeline.js';
import {transport} from './transport.js';
import {counted, spoken, whole} from './words.js';

const NO_SUBJECT = {trade: undefined, port: undefined, order: undefined, identifier: undefined};

const controls = el('section', {class: 'wide'}, timeline.node, transport.node);
timeline.onChange((survey) => transport.extendTo(survey.last));

/** The address is made at the click, since stepping changes it meanwhile. */
function link(text, changes) {
  const href = () => hrefOf({...place(), page: 'market', ...changes});
  return el('a', {href: href(), onclick: ({target}) => { target.href = href(); }}, text);
}

/** Returns what asks for the moment in the address. */
function momentAsker(nodes, show) {
  let latest;
  const ask = asker('moment', nodes, (moment) => {
    latest = moment;
    transport.show(moment);
    timeline.markAt(moment.time);
    show(moment);
  });
  const refresh = (again) => ask({day: place().day, at: place().at, ...chosen()}, again);
  // Volumes are known only once the day has been read as far as the moment.
  timeline.onChange(({read}) => {
    const lacksVolumes = latest?.chain.strikes?.some(({call, put}) => (call ?? put).volume === undefined);
    if (lacksVolumes && read >= latest.seq && nodes[0].isConnected) refresh(true);
  });
  // The other page may have moved the controls meanwhile, so the same moment is asked for again.
  return () => refresh(true);
}

const inputCard = () => live(el('section'), ({day, seq, cause, events, eventsInAll}) => {
  const event = ({text, trade, port, order, series, venue}) => {
    const book = series && {series, venue};
    const subject = trade ? {...NO_SUBJECT, trade} : order && {...NO_SUBJECT, port, order};
    return el('li', {}, book || subject ? link(spoken(text), {...book, ...subject}) : spoken(text));
  };
  return [
    el('h2', {}, `Input ${whole(seq)}: ${spoken(cause)}`),
    el('div', {class: 'told'}, events.length ? el('ul', {}, events.map(event)) : note('It caused no event.'),
      events.length < eventsInAll && note(`These are the first of ${counted(eventsInAll, 'event')}.`)),
    el('p', {class: 'actions'}, download('Download this input as a test', 'scenario', {day, at: seq})),
  ];
});

function explanationCard() {
  const node = el('section', {hidden: true});
  const ask = asker('explanation', [node], ({title, parts, series, venue}) => {
    const {day, port, order} = place();
    const book = series && {series, venue};
    const first = parts.find((part) => part.seq)?.seq;
    node.replaceChildren(
      el('h2', {}, title.replace(/\. Times are.*/, '')),
      el('div', {class: 'told'}, parts.map(({heading, seq, sentences}) => [
        el('h3', {}, seq ? link(spoken(heading), {at: seq, ...book}) : heading), sentences.map((sentence) => el('p', {}, spoken(sentence)))])),
      el('p', {class: 'actions'},
        first && book && link('See the book before it', {at: first - 1, ...book}),
        order && download('Download this order as a test', 'scenario', {day, port, order}),
        order && download('Without names', 'scenario', {day, port, order, anonymize: true}),
        link('Close', NO_SUBJECT)));
  });
  node.show = ({day, trade, port, order, identifier}) => {
    node.hidden = !(trade || port || identifier);
    if (!node.hasChildNodes()) node.append(note('Reading the day…'));
    if (!node.hidden) ask({day, trade, port, order, identifier});
  };
  return node;
}

export function marketPage() {
  const chain = optionChain({route: () => `series?day=${place().day}&`});
  const ladder = bookLadder({linkTo: ({port, id}) => hrefOf({...place(), ...NO_SUBJECT, port, order: id})});
  const [input, explanation] = [inputCard(), explanationCard()];
  const [chainCard, bookCard] = [card('Option chain', chain), card('Book', ladder)];
  input.append(note('Replaying the day up to that moment…'));
  const ask = momentAsker([chainCard, bookCard, input], (moment) => {
    const {day, seq, cause, events, eventsInAll} = moment;
    input.show({day, seq, cause, events, eventsInAll});
    chain.show(moment.chain);
    ladder.show(moment.chain.ladder, place().at);
  });
  const [left, right] = [el('div', {class: 'column'}), el('div', {class: 'column'})];
  return {
    cards: [controls, left, right],
    show(here) {
      ask();
      explanation.show(here);
      // An explanation takes the chain's place, beside the book that it is about.
      const first = explanation.hidden ? chainCard : explanation;
      if (left.firstChild !== first) {
        left.replaceChildren(first, ...explanation.hidden ? [] : [input]);
        right.replaceChildren(bookCard, explanation.hidden ? input : chainCard);
      }
    },
  };
}

export function sessionsPage() {
  const [blocks, ports] = [blockTable(), portTable()];
  const cards = [wideCard('Kill Switch blocks', blocks), wideCard('Sessions', ports)];
  const ask = momentAsker(cards, (moment) => {
    blocks.show(moment.blocks);
    ports.showAt(moment.sessions, moment.time);
  });
  return {cards: [controls, ...cards], show: ask};
}
