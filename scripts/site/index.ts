// The site that `npm run docs` builds is TypeDoc's, with this plugin.
//
// Hand-written pages come from docs/ (pages.ts). The references of the command line and of serve's file are written
// from their definitions before TypeDoc starts (cli-reference.ts, serve-reference.ts). Generated classes and
// enumerations are cut down to what is theirs (generated.ts), and are drawn as tables, as options are (theme.ts).
// A module lists its commands by interface (indexes.ts), and every option must have a comment (options.ts).
// The search knows abbreviations and AVP names (search.ts, and search-box.js in the browser).
import { type Application, Converter, ReflectionKind, TypeScript } from "typedoc";
import { arrangeGenerated } from "./generated.js";
import { requireOptionComments } from "./options.js";
import { arrangePages } from "./pages.js";
import { indexForSearch } from "./search.js";
import { SiteTheme } from "./theme.js";

export { writeReferences } from "./pages.js";

export function site(app: Application): void {
  arrangePages(app);
  arrangeGenerated(app);
  keepDefaults(app);
  requireOptionComments(app);
  indexForSearch(app);
  app.renderer.defineTheme("site", SiteTheme);
}

/** A class that is exported as a type, as NodeSettings is, loses its initial values in TypeDoc. They are its defaults. */
function keepDefaults(app: Application): void {
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, property) => {
    if (!property.parent?.kindOf(ReflectionKind.Interface)) return;
    const node = context.getSymbolFromReflection(property)?.valueDeclaration;
    if (node && TypeScript.isPropertyDeclaration(node)) property.defaultValue = node.initializer?.getText();
  });
}
