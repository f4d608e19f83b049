// Reads a peer's AVPs. A malformed one counts as absent, so that it cannot stop a session from acting on the rest.
import { AvpDecodeError, type AvpGroup } from "../../message/index.js";

export function readAll<T>(group: AvpGroup, code: number, vendorId = 0): T[] {
  try {
    return group.getValues(code, vendorId) as T[];
  } catch (error) {
    if (error instanceof AvpDecodeError) return [];
    throw error;
  }
}

export function read<T = number>(group: AvpGroup, code: number, vendorId = 0): T | undefined {
  try {
    return group.getValue(code, vendorId) as T | undefined;
  } catch (error) {
    if (error instanceof AvpDecodeError) return undefined;
    throw error;
  }
}

export function isSuccess(result: number | undefined): boolean {
  return result !== undefined && result >= 2000 && result < 3000;
}
