// The files of dictionaries/. The build replaces this module by their text, so that a user's bundle holds them too.
import { readdirSync, readFileSync } from "node:fs";
import { fileStem } from "./model.js";

const FOLDER = new URL("../../dictionaries/", import.meta.url);

export function listBundledFiles(): string[] {
  return readdirSync(FOLDER)
    .filter((file) => file.endsWith(".dia"))
    .map(fileStem);
}

export function readBundledFile(name: string): string {
  return readFileSync(new URL(`${name}.dia`, FOLDER), "utf8");
}
