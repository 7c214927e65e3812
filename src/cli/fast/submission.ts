/** The entry of dist/submission.js: the plain call with both of its routes, in one file for a judge. */

import { fail } from "../io/status.js";
import { STANDARD_INPUT } from "../io/streams.js";
import { carefulTotal } from "./careful-total.js";
import { printTotal } from "./plain-call.js";

printTotal(STANDARD_INPUT, undefined, (data) => carefulTotal({ data })).catch(fail);
