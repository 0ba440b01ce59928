// One series' latest trades, as a stepped line.

import {el, live, note, svg} from './dom.js';
import {dollars, millis, timeOfDay} from './words.js';

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [600, 260, 70, 590, 14, 226];

const scale = (least, most, from, to) => (value) => most === least ? (from + to) / 2 : from + (to - from) * (value - least) / (most - least);

export const priceChart = () => live(el('div'), (newestFirst) => {
  if (!newestFirst.length) return note('No trades yet.');
  const trades = [...newestFirst].reverse();
  const [first, last] = [trades[0], trades.at(-1)];
  const prices = trades.map((trade) => trade.price);
  const [low, high] = [Math.min(...prices), Math.max(...prices)];
  const x = scale(millis(first.time), millis(last.time), LEFT, RIGHT);
  const y = scale(low, high, BOTTOM, TOP);
  const points = trades.map((trade) => [x(millis(trade.time)), y(trade.price)]);
  return [
    note(`${last.series}, last at ${dollars(last.price)}`),
    svg('svg', {class: 'chart', viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': `Trades from ${dollars(low)} to ${dollars(high)}`},
      [...new Set([low, Math.round(50 * (low + high)) / 100, high])].flatMap((price) => [
        svg('line', {x1: LEFT, x2: RIGHT, y1: y(price), y2: y(price)}),
        svg('text', {x: LEFT - 8, y: y(price) + 5, 'text-anchor': 'end'}, dollars(price)),
      ]),
      svg('path', {d: `M${points[0]}${points.map(([across, up]) => `H${across}V${up}`).join('')}`}),
      points.map(([cx, cy]) => svg('circle', {cx, cy, r: 2.5})),
      svg('text', {x: LEFT, y: HEIGHT - 6}, timeOfDay(first.time).slice(0, 8)),
      svg('text', {x: RIGHT, y: HEIGHT - 6, 'text-anchor': 'end'}, timeOfDay(last.time).slice(0, 8))),
  ];
});
