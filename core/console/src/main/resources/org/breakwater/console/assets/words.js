// Numbers and events, as people say them.

let clock;

export function useZone(timeZone) {
  clock = new Intl.DateTimeFormat('en-GB', {timeZone, hour: '2-digit', minute: '2-digit', second: '2-digit', fractionalSecondDigits: 3});
}

export const millis = (time) => Date.parse(`${time.slice(0, 23)}Z`);

export const clockAt = (epochMillis) => clock.format(epochMillis);

export const timeOfDay = (time) => clockAt(millis(time));

export const dollars = (price) => price?.toLocaleString('en-US', {minimumFractionDigits: 2, maximumFractionDigits: 4}) ?? '–';

export const counted = (count, noun) => `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;

export const sized = (qty, price) => qty ? `${qty} at ${dollars(price)}` : '–';

export const kinds = (orders, quotes) => [orders && 'orders', quotes && 'quotes'].filter(Boolean).join(' and ');

export const listed = (names) => new Intl.ListFormat('en').format(names);

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const SYMBOL = /\b([A-Z0-9]{1,6})(\d\d)(0\d|1[0-2])(\d\d)([CP])(\d{8})\b/g;

/** A date such as 2030-01-17, as 17 Jan 30. */
export const shortDate = (date) => `${Number(date.slice(8))} ${MONTHS[date.slice(5, 7) - 1]} ${date.slice(2, 4)}`;

/** With each OSI symbol in it as a trader says it: SPY 17 Jan 30 658 C. */
export const spoken = (text) => text?.replace(SYMBOL, (symbol, root, year, month, day, kind, strike) =>
  `${root} ${shortDate(`20${year}-${month}-${day}`)} ${strike / 1000} ${kind}`);

export const whole = (number) => number?.toLocaleString('en-US');

export const fieldsOf = (fields) =>
  Object.entries(fields).map(([name, value]) => `${name}: ${Array.isArray(value) ? value.join(' ') : value}`).join(', ');

const SENTENCES = {
  accepted: (e) => `Accepted ${e.id}: ${e.side} ${e.qty} at ${e.price === undefined ? 'the market' : dollars(e.price)}.`,
  traded: (e) => `Traded ${sized(e.qty, e.price)}.`,
  strategyListed: (e) => `Listed strategy ${e.strategy}.`,
  complexFilled: (e) => `That filled ${sized(e.qty, e.price)} net.`,
  busted: (e) => `Trade ${e.trade}, of ${e.qty} ${e.series} at ${dollars(e.price)}, was busted: ${e.reason}`,
  adjusted: (e) => `Trade ${e.trade}, of ${e.qty} ${e.series} at ${dollars(e.price)}, was adjusted to ${dollars(e.newPrice)}: ${e.reason}`,
  cancelled: (e) => `Cancelled ${e.qty} of order ${e.id} on ${e.port} (${e.reason}).`,
  cancelPending: (e) => `${e.qty} of order ${e.id} are at away markets, and will be cancelled if they come back.`,
  quotesPurged: (e) => `Removed ${e.identifier}'s quotes in ${e.underlying} on ${e.venue}.`,
  auctionStarted: (e) => `Exposed ${sized(e.qty, e.price)} in auction ${e.auction}.`,
  routed: (e) => `Routed ${sized(e.qty, e.price)} to ${e.market}.`,
  killed: (e) => `Kill Switch: ${e.identifier}'s ${kinds(e.orders, e.quotes)} are blocked on ${e.venue}.`,
  reentryEnabled: (e) => `Re-entry: ${e.identifier} may trade on ${e.venue} again. ${e.operator} enabled it, after a call from ${e.caller}.`,
  clearingNotified: (e) => `Re-entry notice to ${e.clearing}: ${e.identifier} may trade again.`,
  loggedOff: (e) => `${e.port} was logged off (${e.reason}). It was last heard at ${timeOfDay(e.lastHeard)}.`,
  limitPassed: (e) => `${e.limit ?? `${e.identifier}'s ${e.counts} limit in ${e.underlying}`} was passed: ${e.count} in ${e.window}, where the most is ${e.max}.`,
  phaseChanged: (e) => `${e.series ? `${e.series} on ` : ''}${e.venue} is now in the ${e.phase} phase.`,
  timeoutSet: (e) => `${e.port}'s next sessions will have a timeout of ${e.timeout}.`,
};

/** An event is {kind: fields}. */
export function tell(event) {
  const [[kind, fields]] = Object.entries(event);
  return spoken(SENTENCES[kind]?.(fields) ?? `${kind} (${fieldsOf(fields)})`);
}
