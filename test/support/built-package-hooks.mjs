// Module hooks that lead "ts-diameter", and the entry file of a worker that the sources start, to the built package.
const WORKER = "application/worker/inside/main.js";
let folder;

export function initialize(url) {
  folder = url;
}

export function resolve(specifier, context, next) {
  if (specifier.endsWith(`/src/${WORKER}`)) return next(`${folder}dist/${WORKER}`, context);
  const isOwn = /^ts-diameter($|\/)/.test(specifier);
  return next(specifier, isOwn ? { ...context, parentURL: `${folder}package.json` } : context);
}
