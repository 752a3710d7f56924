// The reader's choices are kept in the page's address. A reload keeps them, and so does a link.
const choices = new URLSearchParams(location.hash.slice(1));
let timer;

/** The text that was last chosen under this name, or null. */
export function recalled(name) {
  return choices.get(name);
}

/** Keeps a choice. The text null forgets it. */
export function remember(name, text) {
  if (text === null) {
    choices.delete(name);
  } else {
    choices.set(name, text);
  }
  // Browsers limit how often an address may change, so choices made together are written once.
  clearTimeout(timer);
  timer = setTimeout(() => history.replaceState(null, "", `#${choices}`));
}
