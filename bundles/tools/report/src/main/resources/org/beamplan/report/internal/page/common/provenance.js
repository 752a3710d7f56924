import { element, table, tableRow } from "./dom.js";

function code(text) {
  return element("code", {}, text);
}

/** Quotes a word for a POSIX shell, so that a pasted command runs nothing else. */
function shellWord(word) {
  return /^[\w%+,./:=@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function pluginRow({ kind, id, bundle, version, sha256, options }) {
  const settings = Object.entries(options).map(([name, value]) => `${name}=${value}`);
  const origin = element("td", {}, `${bundle} ${version}`, element("br", {}), code(sha256));
  origin.style.width = "37em";
  return tableRow([kind, element("span", { className: "word" }, id), settings.join(", "), origin]);
}

/** The command, the given settings, the inputs' hashes and the plug-ins, as a list of nodes. */
export function provenanceNodes({ command, inputs, plugins }, settings) {
  const titled = (titles) => titles.map((title) => ({ title }));
  return [
    element("h3", {}, "Command"),
    element("p", { id: "command" }, code(["beamplan", ...command].map(shellWord).join(" "))),
    settings,
    element("h3", {}, "Inputs"),
    table(
      titled(["File", "SHA-256"]),
      inputs.map(({ file, sha256 }) => tableRow([code(file), code(sha256)])),
    ),
    element("h3", {}, "Plug-ins"),
    table(titled(["Kind", "Id", "Options", "Bundle, version and SHA-256"]), plugins.map(pluginRow)),
  ];
}
