// The address says all that a page shows, as #page?name=value, so that any view can be shared or gone back to.

export function place() {
  const [page, query] = location.hash.slice(1).split(/\?(.*)/s);
  return {...Object.fromEntries(new URLSearchParams(query)), page};
}

/** What is undefined or empty is left out. */
export const queryOf = (parameters) =>
  new URLSearchParams(Object.entries(parameters).filter(([, value]) => value !== undefined && value !== '')).toString();

export const hrefOf = ({page, ...parameters}) => `#${page}?${queryOf(parameters)}`.replace(/\?$/, '');

export function go(changes) {
  location.hash = hrefOf({...place(), ...changes});
}
