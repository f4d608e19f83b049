// The site that `npm run docs` builds is TypeDoc's, with this plugin.
//
// Hand-written pages come from docs/ (pages.ts). The references of the command line and of serve's file are written
// from their definitions before TypeDoc starts (cli-reference.ts, serve-reference.ts). Generated classes and
// enumerations are cut down to what is theirs (generated.ts), and are drawn as tables, as options are (theme.ts).
// The search knows abbreviations and AVP names (search.ts).
import type { Application } from "typedoc";
import { arrangeGenerated } from "./generated.js";
import { arrangePages } from "./pages.js";
import { rankSearch } from "./search.js";
import { SiteTheme } from "./theme.js";

export { writeReferences } from "./pages.js";

export function site(app: Application): void {
  arrangePages(app);
  arrangeGenerated(app);
  rankSearch(app);
  app.renderer.defineTheme("site", SiteTheme);
}
