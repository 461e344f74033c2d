import { enableAnchors } from "./anchors";
import { enableFilters } from "./filters";
import { enableMaps } from "./map";
import { fillEntriesWhenOpened } from "./scenario";

fillEntriesWhenOpened();
enableMaps();
enableFilters();
enableAnchors();
