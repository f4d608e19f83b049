import fc from "fast-check";
import { expect, test } from "vitest";
import { Pseudonyms } from "../../../../src/application/agents/edge/pseudonyms.js";

const KEY = "0123456789abcdef0123456789abcdef";
const make = (key = KEY) => new Pseudonyms(key, "example.org");

test("any name comes back exactly from its pseudonym in any case, at another agent with the key and at no other", () => {
  const host = fc.tuple(fc.stringMatching(/^[\w-]{1,63}$/), fc.constantFrom("", ".example.org", ".core.EXAMPLE.org"));
  const property = fc.property(host, (parts) => {
    const pseudonym = make().hide(parts.join(""));
    expect(pseudonym).toMatch(/^(?:[a-z0-9]{1,63}\.)+example\.org$/);
    expect(make().restore(pseudonym.toUpperCase())).toBe(parts.join(""));
    expect(make(`${KEY}!`).restore(pseudonym)).toBeUndefined();
    const forged = pseudonym.slice(0, 20) + (pseudonym[20] === "a" ? "b" : "a") + pseudonym.slice(21);
    expect(make().restore(forged)).toBeUndefined();
  });
  fc.assert(property, { seed: 4, numRuns: 100 });
});

test("a pseudonym stays what partners have stored", () => {
  expect(make().hide("mme1.example.org")).toMatchInlineSnapshot(
    `"h1rg5uakwy7dvcel3wkboux4g345k5psvziolyg26o.example.org"`,
  );
});
