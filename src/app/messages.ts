/** What the page and its worker say to each other. */
import type { Picture } from "../report/page.js";

export type Mode = "contest" | "paths" | "pairs";
export type Slot = "contest" | "tree" | "paths" | "traits";

/** The files that each mode takes. */
export const SLOTS: Record<Mode, Slot[]> = {
  contest: ["contest"],
  paths: ["tree", "paths"],
  pairs: ["tree", "traits"],
};

export interface Upload {
  /** Tells two files of one name apart, and survives the trip to the worker. */
  id: number;
  name: string;
  contents: Blob;
  isExample?: boolean;
}

/** Everything that decides a result. It is never changed in place, so undo only has to keep the old ones. */
export interface Job {
  mode: Mode;
  files: Partial<Record<Slot, Upload>>;
  /** As on the command line, without the dashes. */
  options: Record<string, string | undefined>;
}

/** The first file that the job still needs. Traits are optional. */
export function missingSlot({ mode, files }: Job): Slot | undefined {
  return SLOTS[mode].find((slot) => slot !== "traits" && !files[slot]);
}

export type Download = "csv" | "json" | "svg" | "html";

export interface Request {
  job: Job;
  /** Asks for the result as a file instead. */
  download?: Download;
  /** The paths chosen before, from 0, to tell what has changed. */
  before?: Int32Array;
}

/** How a file was read. */
export interface Reading {
  summary: string;
  /** The first lines, for a file that is no table. */
  lines: string[];
  table?: {
    names: string[];
    isNumeric: boolean[];
    /** Those that are read, in the order of their option. Absent while they are unclear. */
    chosen?: number[];
    rows: { line: number; role: "header" | "data" | "skipped"; cells: string[] }[];
  };
}

export interface Failure {
  message: string;
  /** The line at fault. */
  excerpt?: { line: number; text: string };
}

export interface Result {
  picture: Picture;
  total: number;
  /** Only for paths, from 0. */
  chosen?: Int32Array;
  added: number[];
  dropped: number[];
}

export interface Outcome {
  readings: Partial<Record<Slot, Reading>>;
  notes: string[];
  result?: Result;
  failure?: Failure;
}

export type Reply = { activity: string; fraction?: number } | { outcome: Outcome } | { file: Blob };
