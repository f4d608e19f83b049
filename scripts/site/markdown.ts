/** Makes a help text safe in Markdown, a table's cell included. What stands in backticks stays code. */
export function plain(text: string): string {
  return text
    .replaceAll(/\s+/g, " ")
    .replaceAll(/`([^`]+)`|[&<>|*_[\]{}\\@~]/g, (found, quoted?: string) =>
      quoted ? code(quoted) : `&#${found.charCodeAt(0)};`,
    );
}

export function code(text: string): string {
  return `\`${text.replaceAll("|", "\\|")}\``;
}

export function table(headings: string[], rows: string[][]): string {
  return [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
