// Charts over time, drawn by uPlot.

import {el, note} from './dom.js';
import uPlot from './uplot.js';
import {clockAt, dollars, millis, spoken} from './words.js';

export const stepped = uPlot.paths.stepped({align: 1});

export const AXIS = {stroke: '#55636f', grid: {stroke: '#e4e9ed', width: 1}, ticks: {show: false}};

/** It keeps to the width of its node. Times are seconds since the epoch, and are shown on the exchange's clock. */
export function timeChart(node, {axes, series, ...options}) {
  const labels = (chart, times, axis, space, step) => times.map((time) => clockAt(1000 * time).slice(0, step < 1 ? 12 : 8));
  const chart = new uPlot({
    width: 300,
    ...options,
    axes: [{...AXIS, size: 28, space: 95, values: labels}, ...axes],
    series: [{label: 'Time', value: (chart, time) => time === null ? '–' : clockAt(1000 * time).slice(0, 8)}, ...series],
  }, [[], ...series.map(() => [])], node);
  new ResizeObserver(() => node.clientWidth && chart.setSize({width: node.clientWidth, height: options.height})).observe(node);
  return chart;
}

/** One series' latest trades. */
export function priceChart() {
  const caption = note('');
  const plot = el('div', {class: 'chart'});
  const chart = timeChart(plot, {
    height: 240,
    legend: {show: false},
    cursor: {show: false},
    scales: {x: {range: (chart, first, last) => [first - 1, last + 1]}, y: {range: (chart, low, high) => [Math.max(0, low - 0.03), high + 0.03]}},
    axes: [{...AXIS, size: 60, incrs: [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 50, 100, 1000, 10000], values: (chart, prices) => prices.map(dollars)}],
    series: [{stroke: '#12324f', paths: stepped, points: {show: true, fill: '#12324f'}}],
  });
  const show = (newestFirst) => {
    const trades = [...newestFirst].reverse();
    plot.hidden = !trades.length;
    caption.textContent = trades.length ? `${spoken(newestFirst[0].series)}, last at ${dollars(newestFirst[0].price)}` : 'No trades yet.';
    chart.setData([trades.map((trade) => millis(trade.time) / 1000), trades.map((trade) => trade.price)]);
  };
  return Object.assign(el('div', {}, caption, plot), {show});
}
