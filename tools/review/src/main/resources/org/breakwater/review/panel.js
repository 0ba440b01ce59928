// Parts of a page that each show the answer to one question.

import {Refusal, patientView} from './api.js';
import {el} from './dom.js';
import {queryOf} from './place.js';

const banner = document.getElementById('connection');

export function warn(error) {
  if (error?.status === 401) location.reload();
  banner.hidden = !error;
  banner.textContent = !error ? '' : error instanceof Refusal ? `That cannot be shown: ${error.message}.` : 'The review has stopped, or cannot be reached.';
}

/**
 * Returns a function to call with the route's parameters. One question is out at a time, and of those asked meanwhile
 * only the last is sent, so that holding a key down does not queue up replays.
 */
export function asker(route, nodes, show) {
  let wanted;
  let shown;
  let busy = false;
  const mark = (now) => {
    busy = now;
    nodes.forEach((node) => node.setAttribute('aria-busy', now));
  };
  return async (parameters, again) => {
    wanted = queryOf(parameters);
    if (again) shown = undefined;
    while (!busy && wanted !== shown) {
      const asked = shown = wanted;
      mark(true);
      try {
        const answer = await patientView(`${route}?${asked}`);
        if (asked === wanted) show(answer);
        else shown = undefined;
        warn();
      } catch (error) {
        warn(error);
        // What is on show answers some other question, and stays dimmed.
        busy = false;
        shown = undefined;
        if (asked === wanted) return;
      }
      mark(false);
    }
  };
}

/** A link that says why, if there is no file to be had. */
export function download(text, route, parameters) {
  const href = `/api/${route}?${queryOf(parameters)}`;
  async function onclick(event) {
    event.preventDefault();
    link.textContent = 'Preparing…';
    try {
      const response = await fetch(href);
      if (!response.ok) throw new Refusal(response.status, (await response.json()).error);
      const file = URL.createObjectURL(await response.blob());
      el('a', {href: file, download: response.headers.get('Content-Disposition').match(/"(.*)"/)[1]}).click();
      setTimeout(() => URL.revokeObjectURL(file), 60000);
    } catch (error) {
      warn(error);
    }
    link.textContent = text;
  }
  const link = el('a', {href, onclick}, text);
  return link;
}
