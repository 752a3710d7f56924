import { pageData, pageHeader } from "../common/dom.js";
import { failureCards, showResults } from "./page.js";

const { results, failures, leftOut } = pageData();
const main = document.querySelector("main");
if (results.length > 0) {
  showResults(main, results, { failures, warnings: leftOut });
} else {
  main.append(pageHeader("No run gave a result", ["Beamplan report"]), ...failureCards(failures));
}
