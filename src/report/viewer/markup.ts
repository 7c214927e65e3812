/** What the viewer needs inside `main`: the drawing, and room for the table. */
export function mainMarkup(drawing: string): string {
  return `<section id="figure">
<svg id="drawing" tabindex="0" role="img" aria-label="The tree with the chosen paths. Arrow keys pan; plus and minus zoom."><g id="view">${drawing}</g></svg>
<div id="zoom"><button id="zoom-in" type="button" aria-label="Zoom in">+</button><button id="zoom-out" type="button" aria-label="Zoom out">−</button><button id="zoom-fit" type="button">Fit</button></div>
<p id="story" aria-live="polite"></p>
</section>
<section id="paths">
<div id="filter"><input id="search" type="search" placeholder="Search by name or number" aria-label="Search the paths"><span id="count" aria-live="polite"></span></div>
<div id="scroller"><table role="grid" aria-label="Paths"><thead></thead><tbody></tbody></table><button id="more" type="button" hidden>Show more</button></div>
</section>`;
}
