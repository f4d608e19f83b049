import type { Command } from "commander";
import { examples, type Start } from "./shared.js";

export function demo(program: Command, start: Start): void {
  program
    .command("demo")
    .description("run a charging server and a client, and show a session between them")
    .addHelpText("after", examples("demo"))
    .action(() => start(async (terminal) => (await import("../demo/demo.js")).demo(terminal)));
}
