// `--format html`: one file that fetches nothing. It is written as the capture is read, in blocks of messages. A block
// has its rows as JSON, and its trees deflated, to be unpacked at a click. The page's script draws only the rows that
// are in view. A peer's text reaches the page only inside JSON, and the script sets it only as text.
export { PagePrinter } from "./printer.js";
