/** What a reader has set up, which a page that draws anew hands on to its next view. */
export interface ViewState {
  camera?: { x: number; y: number; scale: number };
  search: string;
  sortColumn: number;
  sortSign: number;
  rowCount: number;
}

export const freshState = (): ViewState => ({ search: "", sortColumn: 0, sortSign: 1, rowCount: 0 });
