/** The sortable, searchable table of paths. */
import type { Cell, PageData, PageRow } from "../page-data.js";
import { element, find } from "./dom.js";
import type { ViewState } from "./view-state.js";

/** Rows are added in batches, because laying out thousands at once would delay the page. */
const BATCH = 150;

type Column = [title: string, value: (row: PageRow) => Cell, hint?: string];

/** A first column that a page adds for its own use. */
export interface RowControl {
  title: string;
  cellOf(row: PageRow): HTMLElement;
}

function columnsOf({ nodes, columns }: PageData): Column[] {
  return [
    ["#", (row) => row.path],
    ["From", (row) => nodes[row.from].name ?? ""],
    ["To", (row) => nodes[row.to].name ?? ""],
    ...columns.map(({ title, hint }, index): Column => [title, (row) => row.cells[index], hint]),
  ];
}

/** A long name may break after an underscore, to leave room for the figures. */
function cellOf(value: string | number): HTMLElement {
  const parts = `${value}`.split(/(?<=_)/).flatMap((part) => [part, element("wbr")]);
  return Object.assign(element("td", ...parts.slice(0, -1)), { className: typeof value });
}

const textsOf = ({ cells }: PageRow): string =>
  cells.filter((cell) => typeof cell === "string" && !/^(yes|no)(,|$)/.test(cell)).join(" ");
const searchable = (text: string): string => text.normalize().toLowerCase().replaceAll("_", " ");

/** `onSelect` gives the paths in the selected one's way. Returns a function that selects a path by number, or none. */
export function startTable(
  data: PageData,
  state: ViewState,
  control: RowControl | undefined,
  onSelect: (row: PageRow | undefined) => number[],
): (path?: number) => void {
  const columns = columnsOf(data);
  const body = find<HTMLTableSectionElement>("#paths tbody");
  const search = find<HTMLInputElement>("#search");
  const sorted = [...data.rows];
  let matches = sorted;
  let selected: PageRow | undefined;
  let blockers: number[] = [];

  const markRows = (): void => {
    const blocking = new Set(blockers);
    const entry = Math.max(0, selected ? matches.slice(0, body.rows.length).indexOf(selected) : 0);
    [...body.rows].forEach((line, index) => {
      line.setAttribute("aria-selected", `${matches[index] === selected}`);
      line.classList.toggle("blocking", blocking.has(matches[index].path));
      line.tabIndex = index === entry ? 0 : -1;
    });
  };
  const extend = (count: number): void => {
    for (const row of matches.slice(body.rows.length, count)) {
      const line = body.appendChild(element("tr"));
      line.classList.toggle("chosen", row.chosen && data.noun === "path");
      if (control) line.append(control.cellOf(row));
      line.append(...columns.map(([, value]) => cellOf(value(row))));
    }
    state.rowCount = body.rows.length;
    find("#more").hidden = body.rows.length === matches.length;
    markRows();
  };
  const refill = (count: number = BATCH): void => {
    state.search = search.value;
    const words = searchable(search.value).split(" ").filter(Boolean);
    matches = sorted.filter((row) => {
      const text = searchable(`#${row.path} ${data.nodes[row.from].name} ${data.nodes[row.to].name} ${textsOf(row)}`);
      return words.every((word) => text.includes(word));
    });
    find("#count").textContent = `${matches.length} of ${sorted.length}`;
    body.replaceChildren();
    extend(count);
  };
  const select = (row: PageRow | undefined): void => {
    selected = row;
    blockers = onSelect(row);
    const index = row ? matches.indexOf(row) : -1;
    extend(index + 1);
    body.rows[index]?.focus();
  };

  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const sort = (): void => {
    const [, value] = columns[state.sortColumn];
    for (const head of heads) head.removeAttribute("aria-sort");
    heads[state.sortColumn].setAttribute("aria-sort", state.sortSign > 0 ? "ascending" : "descending");
    sorted.sort((first, second) => {
      const [left, right] = [value(first), value(second)];
      return (
        state.sortSign *
        (typeof left === "number" && typeof right === "number" ? left - right : compare(`${left}`, `${right}`))
      );
    });
  };
  const heads = columns.map(([title, value, hint = ""], column) => {
    const head = element("th", Object.assign(element("button", title), { title: hint }));
    head.className = sorted.some((row) => typeof value(row) === "number") ? "number" : "string";
    head.onclick = (): void => {
      state.sortSign = state.sortColumn === column ? -state.sortSign : 1;
      state.sortColumn = column;
      sort();
      refill();
    };
    return head;
  });
  find("#paths thead").append(element("tr", ...(control ? [element("th", control.title)] : []), ...heads));

  const indexAt = ({ target }: Event): number => (target as Element).closest("tr")?.sectionRowIndex ?? -1;
  const isOnControl = ({ target }: Event): boolean => (target as Element).closest("button") !== null;
  body.onclick = (event): void => {
    if (!isOnControl(event)) select(matches[indexAt(event)]);
  };
  body.onkeydown = (event): void => {
    const index = indexAt(event);
    const moves: Record<string, number> = {
      ArrowDown: index + 1,
      ArrowUp: index - 1,
      Home: 0,
      End: matches.length - 1,
      Enter: index,
      " ": index,
    };
    if (!(event.key in moves) || (isOnControl(event) && moves[event.key] === index)) return;
    event.preventDefault();
    select(matches[moves[event.key]] ?? matches[index]);
  };
  search.oninput = (): void => refill();
  find("#more").onclick = (): void => extend(body.rows.length + BATCH);
  if (state.sortColumn >= columns.length) state.sortColumn = 0;
  search.value = state.search;
  sort();
  refill(Math.max(BATCH, state.rowCount));
  return (path) => select(sorted.find((row) => row.path === path));
}
