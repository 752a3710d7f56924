import { element } from "./dom.js";
import { field, table } from "./table.js";

function code(text) {
  return element("code", {}, text);
}

/** Quotes a word for a POSIX shell, so that a pasted command runs nothing else. */
function shellWord(word) {
  return /^[\w%+,./:=@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

const INPUT_COLUMNS = [
  field("file", "File", { cell: ({ file }) => code(file) }),
  field("sha256", "SHA-256", { cell: ({ sha256 }) => code(sha256) }),
].map((column) => ({ ...column, className: "long" }));

const PLUGIN_COLUMNS = [
  field("kind", "Kind", { name: true }),
  field("id", "Id", { name: true }),
  field("options", "Options", {
    className: "prose",
    value: ({ options }) =>
      Object.entries(options)
        .map(([name, value]) => `${name}=${value}`)
        .join(", "),
  }),
  field("bundle", "Bundle, version and SHA-256", {
    className: "long",
    cell: ({ bundle, version, sha256 }) => [
      `${bundle} ${version}`,
      element("br", {}),
      code(sha256),
    ],
  }),
];

/** The command, the given settings, the inputs' hashes and the plug-ins, as a list of nodes. */
export function provenanceNodes({ command, inputs, plugins }, settings) {
  return [
    element("h3", {}, "Command"),
    element("p", { id: "command" }, code(["beamplan", ...command].map(shellWord).join(" "))),
    settings,
    element("h3", {}, "Inputs"),
    table("inputs", INPUT_COLUMNS, inputs).node,
    element("h3", {}, "Plug-ins"),
    table("plugins", PLUGIN_COLUMNS, plugins).node,
  ];
}
