import { DiameterError } from "../message/index.js";

/** Imports an optional peer dependency, or says how to get it. */
export async function importPeer<T>(name: string, purpose: string, load: () => Promise<T>): Promise<T> {
  try {
    return await load();
  } catch (cause) {
    if (!String((cause as NodeJS.ErrnoException | undefined)?.code).endsWith("MODULE_NOT_FOUND")) throw cause;
    const problem = `${purpose} needs the package ${name}, which is not installed: npm install ${name}`;
    throw new DiameterError("ERR_DIAMETER_MISSING_PACKAGE", problem, { cause });
  }
}
