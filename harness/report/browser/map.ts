import { all, make, one, statement } from "./dom";

const SHOWN_TILES = "a:not([hidden])";

export function idOfTile(tile: HTMLElement): string {
  return tile.getAttribute("href")!.slice(1);
}

function setTabStop(map: HTMLElement, stop: HTMLElement | undefined): void {
  for (const tile of all("a", map)) tile.tabIndex = tile === stop ? 0 : -1;
}

/** Makes each map one stop of the Tab key, at its first tile in view. */
export function resetTabStops(): void {
  for (const map of all(".map")) setTabStop(map, all(SHOWN_TILES, map)[0]);
}

/** Left and right go by tiles, up and down by topics. */
function tileAfter(key: string, tile: HTMLElement, map: HTMLElement): HTMLElement | undefined {
  const tiles = all(SHOWN_TILES, map);
  const topics = all(".topic:not([hidden])", map);
  const topic = topics.findIndex((each) => each.contains(tile));
  const firstOf = (other: HTMLElement | undefined) => (other === undefined ? tile : one(SHOWN_TILES, other));
  const targets: Record<string, HTMLElement | undefined> = {
    ArrowLeft: tiles[tiles.indexOf(tile) - 1] ?? tile,
    ArrowRight: tiles[tiles.indexOf(tile) + 1] ?? tile,
    ArrowUp: firstOf(topics[topic - 1]),
    ArrowDown: firstOf(topics[topic + 1]),
    Home: tiles[0],
    End: tiles.at(-1),
  };
  return targets[key];
}

/** Says what a tile stands for, below it and within the window's width. */
function showTip(tip: HTMLElement, { target }: Event): void {
  tip.hidden = !(target instanceof HTMLAnchorElement);
  if (!(target instanceof HTMLAnchorElement)) return;
  tip.replaceChildren(make("b", "", target.ariaLabel!), ...statement(idOfTile(target)));
  const { left, bottom } = target.getBoundingClientRect();
  const furthest = document.documentElement.clientWidth - tip.offsetWidth - 8;
  tip.style.left = `${scrollX + Math.max(8, Math.min(left - 12, furthest))}px`;
  tip.style.top = `${scrollY + bottom + 8}px`;
}

export function enableMaps(): void {
  const tip = Object.assign(make("div", "tip"), { role: "tooltip", hidden: true });
  document.body.append(tip);
  for (const map of all(".map")) {
    for (const type of ["mouseover", "focusin"]) map.addEventListener(type, showTip.bind(undefined, tip));
    for (const type of ["mouseleave", "focusout", "click"]) map.addEventListener(type, () => (tip.hidden = true));
    map.addEventListener("keydown", (event) => {
      if (event.key === "Escape") tip.hidden = true;
      const next = tileAfter(event.key, event.target as HTMLElement, map);
      if (next === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      setTabStop(map, next);
      next.focus();
    });
  }
}
