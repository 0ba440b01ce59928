// The day at a glance. A click on it picks a moment, and a drag zooms in.

import {patientView} from './api.js';
import {AXIS, stepped, timeChart} from './chart.js';
import {el, marked, note, table, wideCard} from './dom.js';
import {warn} from './panel.js';
import {go, hrefOf, place} from './place.js';
import {millis, spoken, timeOfDay, whole} from './words.js';

const KINDS = {kill: ['Kill', '#b3261e'], loss: ['Lost session', '#a85400'], halt: ['Halt', '#6b3fa0'], range: ['Range cancel', '#176b3a']};
const READING_MILLIS = 400;
const FOLLOWING_MILLIS = 2000;
const NEAR_PIXELS = 7;

const compact = new Intl.NumberFormat('en-US', {notation: 'compact'});
const plot = el('div', {class: 'chart timeline'});
const remark = note('');
const listeners = [];
let followed;
let survey;
let chart;
let now;
let zoomed = false;

/** The rates keep to the lower part of the chart, and each kind of incident has a lane above them. */
function draw() {
  const rate = (chart, least, most) => [0, Math.max(most, 1) * 1.5];
  const count = (chart, value) => whole(value ?? undefined) ?? '–';
  const axis = {...AXIS, size: 44, space: 22, incrs: [0, 1, 2, 3, 4, 5, 6, 7].flatMap((power) => [1, 2, 5].map((digit) => digit * 10 ** power)), values: (chart, values) => values.map(compact.format)};
  chart = timeChart(plot, {
    height: 150,
    padding: [4, 0, 0, 0],
    cursor: {y: false, points: {show: false}, drag: {dist: 8}},
    scales: {y: {range: rate}, trades: {range: rate}, lane: {range: [0, 13]}},
    axes: [axis, {...axis, scale: 'trades', side: 1, size: 36, stroke: '#1f5fa8', grid: {show: false}}],
    series: [
      {label: 'Messages a second', stroke: '#8794a0', fill: '#e4e9ed', paths: stepped, points: {show: false}, value: count},
      {label: 'Trades a second', scale: 'trades', stroke: '#1f5fa8', width: 1.5, paths: stepped, points: {show: false}, value: count},
      ...Object.entries(KINDS).map(([kind, [label, colour]]) => ({
        label, scale: 'lane', stroke: colour, fill: colour, paths: () => null, points: {show: true, size: 8, fill: colour},
        value: (chart, lane, series, column) => survey?.columns[kind][column] ?? '–',
      })),
    ],
    hooks: {draw: [drawNow], setSelect: [() => { zoomed = true; }]},
  });
  chart.over.addEventListener('dblclick', () => { zoomed = false; });
  chart.over.addEventListener('click', ({offsetX, offsetY}) => {
    const distance = (incident) => Math.abs(chart.valToPos(columnOf(incident), 'x') - offsetX) + Math.abs(chart.valToPos(laneOf(incident.kind), 'lane') - offsetY) / 4;
    const inLanes = chart.posToVal(offsetY, 'lane') > laneOf('range') - 1;
    const [nearest] = survey.incidents.filter((incident) => inLanes && distance(incident) < NEAR_PIXELS).sort((one, other) => distance(one) - distance(other));
    go({at: nearest?.seq ?? new Date(1000 * chart.posToVal(offsetX, 'x')).toISOString()});
  });
}

const laneOf = (kind) => 12.4 - Object.keys(KINDS).indexOf(kind);

/** The start of the column that it is counted in. */
function columnOf(incident) {
  const [first] = survey.columns.seconds;
  return first + survey.width * Math.floor((millis(incident.time) / 1000 - first) / survey.width);
}

function drawNow({ctx, bbox}) {
  const x = chart.valToPos(now, 'x', true);
  if (x >= bbox.left && x <= bbox.left + bbox.width) {
    ctx.fillStyle = '#e8a100';
    ctx.fillRect(x - devicePixelRatio, bbox.top, 2 * devicePixelRatio, bbox.height);
  }
}

function show() {
  const {columns, width, first, last, read, reading, damage} = survey;
  if (!chart) draw();
  // One more point closes the last column.
  const closed = (values, end = values.at(-1)) => values.length ? [...values, end] : [];
  chart.setData([closed(columns.seconds, columns.seconds.at(-1) + width), closed(columns.messages), closed(columns.trades),
    ...Object.keys(KINDS).map((kind) => closed(columns[kind].map((count) => count ? laneOf(kind) : null), null))], !zoomed);
  remark.textContent = damage ? `The journal is damaged, and the timeline ends there: ${damage}.`
    : reading ? `Reading the day: ${Math.floor(100 * (read - first + 1) / (last - first + 1))}%` : '';
  remark.hidden = !remark.textContent;
  listeners.forEach((listener) => listener(survey));
}

async function follow(day) {
  if (followed?.day === day) return;
  const own = followed = {day};
  survey = undefined;
  zoomed = false;
  while (followed === own) {
    const next = await patientView(`timeline?day=${encodeURIComponent(day)}`).catch(warn);
    if (next && followed === own && (next.read !== survey?.read || next.reading !== survey?.reading)) {
      survey = next;
      show();
    }
    await new Promise((resume) => setTimeout(resume, survey?.reading ? READING_MILLIS : FOLLOWING_MILLIS));
  }
}

export const timeline = {
  node: el('div', {}, plot, remark),
  follow,
  onChange(listener) {
    listeners.push(listener);
    if (survey) listener(survey);
  },
  markAt(time) {
    now = millis(time) / 1000;
    chart?.redraw(false);
  },
};

export function incidentsPage() {
  const list = table('No kill, lost session, halt or range cancel.', {
    Time: (row) => el('a', {href: hrefOf({page: 'market', day: place().day, at: row.seq, port: row.port, order: row.order, identifier: row.identifier, series: row.series, venue: row.venue})}, timeOfDay(row.time)),
    Input: 'seq',
    Kind: (row) => marked(`mark-${row.kind}`, KINDS[row.kind][0]),
    'What happened': (row) => spoken(row.text),
  }, 'prose');
  timeline.onChange(({incidents, incidentsInAll}) => list.show(incidents, incidents.length < incidentsInAll));
  return {cards: [wideCard('Incidents', list)], show() {}};
}
