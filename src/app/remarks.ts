/** Notes and errors. One that names an option of the command comes with that option's control. */
import { element } from "../report/viewer/dom.js";
import { type Context, controlsFor } from "./controls.js";
import type { Failure } from "./messages.js";

function remark(
  className: string,
  title: string,
  message: string,
  context: Context,
  ...more: HTMLElement[]
): HTMLElement {
  const options = new Set(Array.from(message.matchAll(/(?<=\s)--([a-z-]+)/g), ([, option]) => option));
  const controls = Object.assign(element("div", ...controlsFor([...options], context)), { className: "row" });
  // The page has menus where the command has this advice.
  const words = message.replace(/\. The columns are .*$/s, ".");
  return Object.assign(element("div", element("p", element("b", title), words), ...more, controls), { className });
}

export function noteBox(message: string, context: Context): HTMLElement {
  return remark("note", "Note: ", message, context);
}

export function failureBox({ message, excerpt }: Failure, context: Context): HTMLElement {
  const line = excerpt ? [element("pre", element("span", `${excerpt.line}  `), excerpt.text)] : [];
  return Object.assign(remark("failure", "Cannot go on: ", message, context, ...line), { role: "alert" });
}
