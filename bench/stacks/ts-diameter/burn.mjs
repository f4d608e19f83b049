// A fixed amount of arithmetic. Spinning on the clock would count time spent waiting for a core as work, and a loop in
// JavaScript runs up to twice as fast or slow by where the compiler puts it in line.
import { pbkdf2Sync } from "node:crypto";
import { finish, rate } from "../measure.mjs";

export function burn(steps) {
  if (steps >= 1) pbkdf2Sync("a", "b", Math.round(steps), 32, "sha256");
}

if (process.argv[2] === "calibrate") {
  const steps = 5000;
  finish({ stepsPerMillisecond: Math.round((steps * rate(() => burn(steps), 0.1, 0.3)) / 1000) });
}
