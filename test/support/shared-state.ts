// Runs before each test file that shares its process and modules with others, so that it leaves them as they were.
import { defaultDictionary } from "ts-diameter";
import { afterAll, expect, vi } from "vitest";

const ADVICE = "Undo this in the test, or list the file under ISOLATED in vitest.config.ts";
const CHANGES = ["registerAvps", "registerCommand", "admitUnknownCommands"] as const;

for (const method of CHANGES) {
  defaultDictionary[method] = () => {
    throw new Error(`Other test files share the default dictionary. List this one under ISOLATED in vitest.config.ts`);
  };
}

const timers = { setTimeout, clearTimeout, setInterval, clearInterval, setImmediate, clearImmediate };
const [env, cwd] = [{ ...process.env }, process.cwd()];

afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  // Restoring a spy on a fake timer puts the fake back.
  Object.assign(globalThis, timers);
  const variables = Object.keys({ ...env, ...process.env }).filter((name) => env[name] !== process.env[name]);
  expect({ variables, cwd: process.cwd() }, ADVICE).toEqual({ variables: [], cwd });
});
