// Reads a scenario's file and its variables, within limits that fit a heap of 512 MB.
import type { Dictionary, Message } from "../../message/index.js";
import { CommandError } from "../errors.js";
import { readCsv } from "../input/csv.js";
import { isRecord, isSameKey, type Located, parseDocuments, readEntries } from "../input/document.js";
import { openSource, readText } from "../input/source.js";
import { didYouMean, parseApplication } from "../names.js";
import type { Terminal } from "../terminal.js";
import { compileSeconds, refuseOtherKeys, StepCompiler } from "./step-compiler.js";
import type { CheckedStep, RequestStep, Scenario, Step } from "./steps.js";
import { about, type Context, type Values } from "./values.js";
import { asText, type Late, mapLate, NotSaved, Scope, valueOf, VARIABLE_NAME } from "./variables.js";

export interface ScenarioOptions {
  /** Each is `key=value`, or `key=` to remove the key. */
  set?: string[];
  /** Each is `name=value` or `name=first..last`. */
  var?: string[];
  /** CSV files. */
  data?: string[];
  application?: string[];
  originHost?: string;
  originRealm?: string;
}

const MAX_STEPS = 250_000;
/** In all the steps that have variables or checks, which stay in memory as functions. */
const MAX_COMPILED_VALUES = 300_000;
const MAX_ENCODED_BYTES = 256 * 1024 * 1024;
const MAX_REPEAT_DEPTH = 8;
const MAX_WARNINGS = 10;
const STEP_KEYS = ["command", "await", "pause", "steps", "vars"];

export async function readScenario(
  path: string,
  options: ScenarioOptions,
  dictionary: Dictionary,
  terminal: Terminal,
): Promise<Scenario> {
  const scope = await scopeOf(options, terminal);
  const source = openSource(path, terminal.stdin);
  const reader = new Reader(scope, options, dictionary, terminal);
  const steps = reader.readAll(
    readEntries(await readText(source), source.name, (text) => reader.warn(text)),
    0,
  );
  const { checked, skipped, applicationIds } = reader;
  const rule = "answers, CER, DWR and DPR are not sent";
  if (checked.length === 0)
    throw new CommandError(`${source.name} holds no request${skipped ? ` to send: ${rule}` : ""}`);
  if (skipped > 0) terminal.note(`skipping ${skipped} of the ${skipped + checked.length} messages: ${rule}`);
  return {
    name: source.name,
    steps,
    checked,
    scope,
    applicationIds,
    firstRequest: reader.firstRequest,
    hasAwaits: checked.some(({ kind }) => kind === "await"),
    hasCounters: checked.some((step) => step.kind === "request" && step.counter !== undefined),
  };
}

async function scopeOf(options: ScenarioOptions, terminal: Terminal): Promise<Scope> {
  const scope = new Scope();
  for (const path of options.data ?? []) {
    const table = await readCsv(openSource(path, terminal.stdin));
    const taken = table.columns.find((column) => scope.has(column));
    if (taken) throw new CommandError(`${path}: an earlier file has the column "${taken}" too`);
    const imsi = table.indexOf("imsi");
    const short = imsi < 0 ? -1 : table.rows.findIndex((row) => /^1\d{12}$/.test(row[imsi] ?? ""));
    if (short >= 0)
      terminal.warn(`${table.place(short)}: this IMSI has 13 digits; has a spreadsheet dropped its zeros?`);
    scope.defineColumns(table);
  }
  for (const text of options.var ?? []) {
    const [, name = "", value = ""] = /^([^=]*)=(.*)$/s.exec(text) ?? [];
    if (!VARIABLE_NAME.test(name)) throw new CommandError(`--var takes name=value or name=first..last, not "${text}"`);
    scope.defineInput(name, value);
  }
  return scope;
}

function overridesOf({ set = [], originHost, originRealm }: ScenarioOptions): [string, unknown][] {
  const given = set.map((text): [string, unknown] => {
    const [, key, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
    if (key === undefined) throw new CommandError(`--set takes key=value, not "${text}"`);
    return [
      key,
      /^[{[]/.test(value ?? "") ? parseDocuments(value ?? "", `--set ${key}`)[0]?.value : value || undefined,
    ];
  });
  const all = [...Object.entries({ originHost, originRealm }).filter(([, value]) => value !== undefined), ...given];
  return all.filter(([name], at) => !all.slice(at + 1).some(([later]) => isSameKey(name, later)));
}

class Reader {
  readonly #scope: Scope;
  readonly #overrides: [string, unknown][];
  readonly #compiler: StepCompiler;
  readonly #terminal: Terminal;
  readonly #undefinedNames = new Set<string>();
  /** For each key of the file, whether an option replaces it. */
  readonly #isOverridden = new Map<string, boolean>();
  readonly #used = { steps: 0, values: 0, bytes: 0, warnings: 0 };
  #application: number | undefined;
  readonly checked: CheckedStep[] = [];
  readonly applicationIds = new Set<number>();
  firstRequest: Message | undefined;
  skipped = 0;

  constructor(scope: Scope, options: ScenarioOptions, dictionary: Dictionary, terminal: Terminal) {
    this.#scope = scope;
    this.#overrides = overridesOf(options);
    this.#compiler = new StepCompiler(scope, dictionary, options.application?.map(parseApplication) ?? []);
    this.#terminal = terminal;
  }

  warn(text: string): void {
    if (++this.#used.warnings <= MAX_WARNINGS) this.#terminal.warn(text);
    else if (this.#used.warnings === MAX_WARNINGS + 1) this.#terminal.note("further warnings are left out");
  }

  readAll(entries: Iterable<Located>, depth: number): Step[] {
    const steps: Step[] = [];
    for (const entry of entries) {
      const step = this.#read(entry, depth);
      if (step) steps.push(step);
      const { steps: count, values, bytes } = this.#used;
      if (count > MAX_STEPS) throw entry.error("a file may have at most 250,000 steps");
      if (values > MAX_COMPILED_VALUES)
        throw entry.error("the steps with variables or checks hold over 300,000 values");
      if (bytes > MAX_ENCODED_BYTES) throw entry.error("the requests so far take more than 256 MiB");
    }
    return steps;
  }

  #read(entry: Located, depth: number): Step | undefined {
    const fields = entry.value;
    if (!isRecord(fields)) throw entry.error('expected a request, starting with a line such as "command: CCR"');
    const context = this.#compiler.contextOf(entry);
    this.#scope.onUndefined = (name) => {
      if (this.#undefinedNames.has(name) || this.#undefinedNames.size > MAX_WARNINGS) return;
      this.#undefinedNames.add(name);
      this.warn(`${entry.place()}: \${${name}} is not defined by --var, --data, vars or save, and stays as it is`);
    };
    const key = "header" in fields ? "command" : STEP_KEYS.find((each) => each in fields);
    if (key === undefined || key === "command") return this.#readRequest(context, fields);
    this.#used.steps++;
    if (key === "vars") return this.#readDefaults(entry, fields);
    if (key === "await") return this.#readAwait(context, fields);
    if (key === "pause") {
      refuseOtherKeys(entry, fields, ["pause"]);
      return { kind: "pause", seconds: compileSeconds(context, fields.pause, ["pause"]) };
    }
    refuseOtherKeys(entry, fields, ["repeat", "steps"]);
    if (!Array.isArray(fields.steps)) throw entry.error("steps: expected a list", ["steps"]);
    if (depth >= MAX_REPEAT_DEPTH) throw entry.error(`steps are nested deeper than ${MAX_REPEAT_DEPTH}`);
    const times = this.#timesOf(context, fields.repeat ?? "1");
    const steps = this.readAll(
      fields.steps.map((_, index) => entry.at("steps", index)),
      depth + 1,
    );
    return steps.length > 0 ? { kind: "repeat", times, steps } : undefined;
  }

  #readDefaults(entry: Located, fields: Values): undefined {
    refuseOtherKeys(entry, fields, ["vars"]);
    if (!isRecord(fields.vars)) throw entry.error("vars: expected names with values", ["vars"]);
    for (const [name, value] of Object.entries(fields.vars)) {
      const path = ["vars", name];
      if (!VARIABLE_NAME.test(name)) throw entry.error(`"${name}" cannot be a variable's name`, path);
      if (typeof (value ?? "") !== "string") throw entry.error(`${name}: expected a value or a range`, path);
      if (!this.#scope.has(name)) entry.explain(() => this.#scope.defineInput(name, (value ?? "") as string), path);
    }
  }

  #readRequest(context: Context, given: Values): Step | undefined {
    const fields = this.#overridden(given);
    if (fields.command === undefined && !("header" in fields)) {
      const hint =
        Object.keys(fields)
          .map((key) => didYouMean(key, STEP_KEYS))
          .find(Boolean) ?? "";
      throw context.place.error(`a step needs one of "${STEP_KEYS.join('", "')}"${hint}`);
    }
    const compiled = this.#compiler.request(context, fields);
    if (!compiled) return void this.skipped++;
    const { step, kind, repeat } = compiled;
    this.applicationIds.add((this.#application = kind.header.applicationId));
    if (this.#application === 0) {
      this.warn(
        `${step.place.place()}: the request has application id 0; name one with a line such as "application: Gx"`,
      );
    }
    this.#used.steps++;
    this.#used.bytes += step.template.size;
    if (step.template.size === 0) this.#used.values += countValues(fields);
    else if (step.expectation) this.#used.values += countValues(fields.expect) + countValues(fields.save) - 2;
    if (step.template.size === 0 || !this.firstRequest) this.#tryOut(step);
    return this.#repeated(context, step, repeat);
  }

  /** Builds the first round's request now, so that a variable that does not fit is found before connecting. */
  #tryOut({ template, place }: RequestStep): void {
    try {
      const request = template.create(undefined, this.#scope.variablesFor(0));
      place.explain(() => request.asBytes());
      this.firstRequest ??= request;
    } catch (error) {
      if (!(error instanceof NotSaved)) throw error;
    }
  }

  #readAwait(context: Context, fields: Values): Step {
    const { step, kind, repeat } = this.#compiler.await(context, fields, this.#application);
    this.applicationIds.add(kind.header.applicationId);
    this.#used.values += countValues(fields);
    return this.#repeated(context, step, repeat);
  }

  #repeated(context: Context, step: CheckedStep, repeat: unknown): Step {
    this.checked.push(step);
    return repeat === undefined ? step : { kind: "repeat", times: this.#timesOf(context, repeat), steps: [step] };
  }

  #timesOf(context: Context, plain: unknown): Late<number> {
    // A round must know from its start which requests it sends and awaits.
    if (typeof plain === "string" && this.#scope.dependsOnAnswers(plain)) {
      throw context.place.error("repeat: the count cannot be a saved value", ["repeat"]);
    }
    const times = mapLate(this.#scope.substitute(plain), (value) =>
      about(context, ["repeat"], () => {
        if (/^\d{1,9}$/.test(asText(value))) return Number(value);
        throw new CommandError(`expected a whole number, got "${asText(value)}"`);
      }),
    );
    valueOf(times, this.#scope.variablesFor(0));
    return times;
  }

  #overridden(fields: Values): Values {
    if (this.#overrides.length === 0) return fields;
    const kept = Object.entries(fields).filter(([key]) => {
      const isOverridden = this.#isOverridden.get(key) ?? this.#overrides.some(([name]) => isSameKey(key, name));
      if (this.#isOverridden.size < 4096) this.#isOverridden.set(key, isOverridden);
      return !isOverridden;
    });
    return Object.fromEntries([...kept, ...this.#overrides]);
  }
}

function countValues(plain: unknown): number {
  if (typeof plain !== "object" || plain === null) return 1;
  return Object.values(plain).reduce((sum: number, value) => sum + countValues(value), 1);
}
