import { pageData } from "../common/data.js";
import { pageHeader } from "../common/dom.js";
import { failureCards, showResults } from "./page.js";

const { results, failures, leftOut } = pageData();
if (results.length > 0) {
  showResults({ failures, warnings: leftOut });
} else {
  document
    .querySelector("main")
    .append(pageHeader("No run gave a result", ["Beamplan report"]), ...failureCards(failures));
}
