// Parts that the theme's pages share.
import { type DefaultThemeRenderContext, JSX } from "typedoc";

export const h = JSX.createElement;

/** A heading that is listed in the page's contents too. */
export function heading(
  context: DefaultThemeRenderContext,
  text: string,
  id = context.slugger.slug(text),
): JSX.Element {
  context.page.pageHeadings.push({ link: `#${id}`, text });
  return h("h2", { id }, text);
}
