/** The sortable, searchable table of paths. */
import type { PageData, PageRow } from "../page-data.js";
import { element, find } from "./dom.js";

/** Rows are added in batches, because laying out thousands at once would delay the page. */
const BATCH = 150;

type Column = [title: string, value: (row: PageRow) => string | number, hint?: string];

function columnsOf({ nodes, rows }: PageData): Column[] {
  const columns: Column[] = [
    ["#", (row) => row.path],
    ["From", (row) => nodes[row.from].name ?? ""],
    ["To", (row) => nodes[row.to].name ?? ""],
    ["Weight", (row) => row.weight],
    ["Chosen", (row) => (row.chosen ? "yes" : "no") + (row.totalWith === row.totalWithout ? ", tie" : "")],
    ["Total with", (row) => row.totalWith, "The best total when this path must be taken"],
    ["Total without", (row) => row.totalWithout, "The best total when it must not"],
    ["Break even", (row) => row.breakEven, "The weight at which the two totals tie"],
  ];
  return rows.some((row) => row.notes) ? [...columns, ["Notes", (row) => row.notes]] : columns;
}

/** A long name may break after an underscore, to leave room for the figures. */
function cellOf(value: string | number): HTMLElement {
  const parts = `${value}`.split(/(?<=_)/).flatMap((part) => [part, element("wbr")]);
  return Object.assign(element("td", ...parts.slice(0, -1)), { className: typeof value });
}

const searchable = (text: string): string => text.normalize().toLowerCase().replaceAll("_", " ");

/** `onSelect` gives the paths in the selected one's way. Returns a function that selects a path by number, or none. */
export function startTable(data: PageData, onSelect: (row: PageRow | undefined) => number[]): (path?: number) => void {
  const columns = columnsOf(data);
  const body = find<HTMLTableSectionElement>("tbody");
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
      line.classList.toggle("chosen", row.chosen);
      line.append(...columns.map(([, value]) => cellOf(value(row))));
    }
    find("#more").hidden = body.rows.length === matches.length;
    markRows();
  };
  const refill = (): void => {
    const words = searchable(search.value).split(" ").filter(Boolean);
    matches = sorted.filter((row) => {
      const text = searchable(`#${row.path} ${data.nodes[row.from].name} ${data.nodes[row.to].name} ${row.notes}`);
      return words.every((word) => text.includes(word));
    });
    find("#count").textContent = `${matches.length} of ${sorted.length}`;
    body.replaceChildren();
    extend(BATCH);
  };
  const select = (row: PageRow | undefined): void => {
    selected = row;
    blockers = onSelect(row);
    const index = row ? matches.indexOf(row) : -1;
    extend(index + 1);
    body.rows[index]?.focus();
  };

  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const heads = columns.map(([title, value, hint = ""]) => {
    const head = element("th", Object.assign(element("button", title), { title: hint }));
    head.className = sorted.length > 0 ? typeof value(sorted[0]) : "";
    head.onclick = (): void => {
      const sign = head.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      for (const other of heads) other.removeAttribute("aria-sort");
      head.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      sorted.sort((first, second) => {
        const [left, right] = [value(first), value(second)];
        return sign * (typeof left === "number" ? left - Number(right) : compare(left, `${right}`));
      });
      refill();
    };
    return head;
  });
  heads[0].setAttribute("aria-sort", "ascending");
  find("thead").append(element("tr", ...heads));

  const indexAt = ({ target }: Event): number => (target as Element).closest("tr")?.sectionRowIndex ?? -1;
  body.onclick = (event): void => select(matches[indexAt(event)]);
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
    if (!(event.key in moves)) return;
    event.preventDefault();
    select(matches[moves[event.key]] ?? matches[index]);
  };
  search.oninput = refill;
  find("#more").onclick = (): void => extend(body.rows.length + BATCH);
  refill();
  return (path) => select(sorted.find((row) => row.path === path));
}
