// Calls to the JSON API.

const VIEW_MILLIS = 3000;
const COMMAND_MILLIS = 15000;
let csrfToken = '';

/** The exchange answered, and said no. Any other error means that no answer came. */
export class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

async function call(path, options) {
  const response = await fetch(`/api/${path}`, {...options, headers: {...options.headers, 'X-Requested-With': 'fetch'}});
  const body = await response.json();
  if (!response.ok) throw new Refusal(response.status, body.error);
  return body;
}

export const view = (path) => call(path, {signal: AbortSignal.timeout(VIEW_MILLIS)});

/** For an answer that may rightly take long. */
export const patientView = (path) => call(path, {});

export const command = (path, fields) => call(path, {
  method: 'POST',
  headers: {'Content-Type': 'application/json', 'X-CSRF-Token': csrfToken},
  body: JSON.stringify(fields),
  signal: AbortSignal.timeout(COMMAND_MILLIS),
});

export async function whoAmI() {
  const me = await view('me');
  csrfToken = me.csrfToken;
  return me;
}

export const explain = (error) => error instanceof Refusal
  ? `Refused: ${error.message}.`
  : 'No answer from the exchange. This may or may not have been done: check, and try again.';
