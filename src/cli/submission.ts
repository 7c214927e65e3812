/** The entry of dist/submission.js: the plain call with both of its routes, in one file for a judge. */
import { carefulTotal } from "./careful-total.js";
import { printTotal } from "./plain.js";
import { fail } from "./status.js";
import { STANDARD_INPUT } from "./streams.js";

printTotal(STANDARD_INPUT, undefined, (data) => carefulTotal({ data })).catch(fail);
