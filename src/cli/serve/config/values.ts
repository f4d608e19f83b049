// The kinds of value in a configuration. Every scalar arrives as its source text, so each kind reads its own, and says
// how an editor, which sees YAML's numbers and booleans, should judge it.
import { isIP } from "node:net";
import { z } from "zod";
import { isRecord } from "../../input/document.js";
import { didYouMean } from "../../names.js";
import { parseSeconds } from "../../option-values.js";

export type JsonSchema = Record<string, unknown>;

const shown = z.registry<{ schema: () => JsonSchema }>();

export function shownAs<T extends z.ZodType>(type: T, schema: () => JsonSchema): T {
  shown.add(type as z.ZodType, { schema });
  return type;
}

export function jsonSchemaOf(type: z.ZodType): JsonSchema {
  const isWrapper = type instanceof z.ZodOptional || type instanceof z.ZodDefault || type instanceof z.ZodPrefault;
  const schema = isWrapper ? jsonSchemaOf(type.unwrap() as z.ZodType) : shown.get(type)!.schema();
  return type.description === undefined ? schema : { description: type.description, ...schema };
}

const scalar = (): z.ZodString => z.string().min(1, "expected a value");

function matching(pattern: RegExp, expected: string): z.ZodType<string> {
  return shownAs(scalar().regex(pattern, `expected ${expected}`), () => ({ type: "string", pattern: pattern.source }));
}

export const text = shownAs(scalar(), () => ({ type: ["string", "number"] }));
export const flag = shownAs(z.stringbool({ error: "expected true or false" }), () => ({ type: "boolean" }));
export const address = shownAs(
  scalar().refine((value) => isIP(value) !== 0, "expected an IP address"),
  () => ({ type: "string" }),
);
export const hostName = matching(/^[\w.-]+$/, "a domain name");
export const hostPattern = matching(/^(?:\*\.)?[\w.:-]+$/, 'a name, or a pattern such as "*.example.org"');
export const redisUrl = matching(/^rediss?:\/\/./, "a URL such as redis://127.0.0.1:6379");
export const fields = shownAs(z.record(z.string(), z.unknown()), () => ({ type: "object" }));
export const names = shownAs(z.record(z.string(), text), () => ({
  type: "object",
  additionalProperties: { type: "string" },
}));
export const seconds = shownAs(
  scalar().transform(parseSeconds).pipe(z.number("expected seconds, such as 5, 0.5 or 200ms")),
  () => ({ type: ["number", "string"], exclusiveMinimum: 0, pattern: "^\\d*\\.?\\d+(ms|s|m|h)?$" }),
);
export const rate = shownAs(
  scalar()
    .refine((value) => /^\d*\.?\d+$/.test(value) && Number(value) > 0, "expected requests a second, above 0")
    .transform(Number),
  () => ({ type: "number", exclusiveMinimum: 0 }),
);

const SIZE = /^(\d{1,12}) ?(?:([kKMG])(i?)B|B)?$/;
export const bytes = shownAs(
  matching(SIZE, "a size such as 500000, 100MB or 1GiB").transform((value) => {
    const [, amount, unit = " ", isBinary] = SIZE.exec(value)!;
    return Number(amount) * (isBinary ? 1024 : 1000) ** " KMG".indexOf(unit.toUpperCase());
  }),
  () => ({ type: ["integer", "string"], pattern: SIZE.source }),
);

export function integer(minimum: number, maximum: number): z.ZodType<number> {
  const isInRange = (value: string): boolean =>
    /^\d+$/.test(value) && Number(value) >= minimum && Number(value) <= maximum;
  const type = scalar().refine(isInRange, `expected a whole number from ${minimum} to ${maximum}`).transform(Number);
  return shownAs(type, () => ({ type: "integer", minimum, maximum }));
}

export const port = integer(0, 65_535);
export const uint32 = integer(0, 2 ** 32 - 1);
export const count = integer(1, Number.MAX_SAFE_INTEGER);

export function oneOf<const T extends string>(...choices: [T, ...T[]]): z.ZodType<T> {
  return shownAs(z.enum(choices), () => ({ enum: choices }));
}

/** One item will do for a list. */
export function listOf<T>(item: z.ZodType<T>): z.ZodType<T[]> {
  return shownAs(
    z.preprocess((value) => (value === undefined || Array.isArray(value) ? value : [value]), z.array(item)),
    () => ({ anyOf: [{ type: "array", items: jsonSchemaOf(item) }, jsonSchemaOf(item)] }),
  );
}

/** A list that narrows what matches. An empty one is a mistake, since it could mean all or nothing. */
export function some<T>(item: z.ZodType<T>): z.ZodOptional<z.ZodType<T[]>> {
  const list = listOf(item);
  const type = list.refine((items) => items.length > 0, "expected one value or more");
  return shownAs(type, () => jsonSchemaOf(list)).optional();
}

interface SectionOptions<Shape> {
  /** The key that a lone value stands for. */
  main?: keyof Shape & string;
  /** Whether a key with no value is a mistake, where to take it for absent would widen what matches. */
  needsValues?: boolean;
}

/** Refuses unknown keys, and takes a key with no value as absent. */
export function section<Shape extends Record<string, z.ZodType>>(
  shape: Shape,
  { main, needsValues = false }: SectionOptions<Shape> = {},
): z.ZodType<z.output<z.ZodObject<Shape>>> {
  const unknownKey = (key = ""): string => `unknown key "${key}"${didYouMean(key, Object.keys(shape))}`;
  const tidy = (value: unknown): unknown => {
    if (!isRecord(value)) return main && typeof value === "string" ? { [main]: value } : value;
    return Object.fromEntries(
      Object.entries(value).filter(([key, each]) => each !== null || needsValues || !(key in shape)),
    );
  };
  const object = z.strictObject(shape, {
    error: (issue) => (issue.code === "unrecognized_keys" ? unknownKey(issue.keys[0]) : undefined),
  });
  return shownAs(z.preprocess(tidy, object), () => {
    const entries = Object.entries(shape);
    const required = entries.filter(([, type]) => !type.safeParse(undefined).success).map(([key]) => key);
    const properties = Object.fromEntries(entries.map(([key, type]) => [key, jsonSchemaOf(type)]));
    const schema = {
      type: "object",
      properties,
      ...(required.length > 0 && { required }),
      additionalProperties: false,
    };
    return main ? { anyOf: [schema, jsonSchemaOf(shape[main]!)] } : schema;
  });
}
