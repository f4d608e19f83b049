// The reference of the `diameter` command, from the definitions that also make its --help.
import { EventEmitter } from "node:events";
import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { Command, type Option } from "commander";
import type { Start } from "../../src/cli/commands/shared.js";
import { run } from "../../src/cli/program.js";
import { code, plain, table } from "./markdown.js";

type Define = (program: Command, start: Start) => void;

/** What `diameter` prints for these arguments. */
export async function outputOf(...args: string[]): Promise<string> {
  const stdout = new PassThrough();
  const printed = text(stdout);
  const io = Object.assign(new EventEmitter(), { stdin: new PassThrough(), stdout, stderr: process.stderr, env: {} });
  const status = await run(args, io);
  if (status !== 0) throw new Error(`diameter ${args.join(" ")} exited with ${status}`);
  stdout.end();
  return printed;
}

export async function cliReference(): Promise<string> {
  const help = await outputOf("--help");
  const program = new Command("diameter");
  const listed = /^Commands:\n([^]*?)\n\n/m.exec(help)?.[1]?.match(/(?<=^ {2})(?!help )\w+/gm);
  if (!listed) throw new Error("diameter --help lists no commands");
  for (const name of listed) {
    const definitions = (await import(`../../src/cli/commands/${name}.js`)) as Record<string, Define>;
    definitions[name]!(program, () => Promise.resolve());
  }
  const summaries = program.commands.map((command) => [
    `[${command.name()}](#diameter-${command.name()})`,
    plain(command.summary() || command.description()),
  ]);
  return [
    "# Command line options",
    table(["Command", "Purpose"], summaries),
    plain(/^Exit codes:[^]*/m.exec(help)?.[0] ?? ""),
    ...program.commands.flatMap(describeCommand),
  ].join("\n\n");
}

function describeCommand(command: Command): string[] {
  const help = command.createHelp();
  const groups = new Map<string, Option[]>();
  for (const option of command.options.filter(({ hidden }) => !hidden)) {
    const heading = option.helpGroupHeading?.replace(/:$/, "") ?? "Options";
    groups.set(heading, [...(groups.get(heading) ?? []), option]);
  }
  const parameters = command.registeredArguments.map((each) => [
    code(each.name()),
    plain(help.argumentDescription(each)),
  ]);
  const notes = notesOf(command);
  return [
    `## diameter ${command.name()}`,
    plain(command.description().replace(/^./, (first) => first.toUpperCase())),
    `\`\`\`text\n${help.commandUsage(command)}\n\`\`\``,
    parameters.length > 0 ? table(["Argument", "Meaning"], parameters) : "",
    ...[...groups].map(([heading, options]) =>
      table(
        [heading, "Meaning"],
        options.map((option) => [code(option.flags), plain(help.optionDescription(option))]),
      ),
    ),
    notes && `\`\`\`text\n${notes}\n\`\`\``,
  ];
}

/** The examples and remarks that follow the options in --help. */
function notesOf(command: Command): string {
  let notes = "";
  command.configureHelp({ formatHelp: () => "" });
  command.configureOutput({ writeOut: (part) => (notes += part) }).outputHelp();
  return notes.trim();
}
