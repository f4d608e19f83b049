import type { NodeCore } from "../../core.js";
import type { OverloadControlOptions } from "./options.js";

export function addStages(_core: NodeCore, _options: OverloadControlOptions): () => void {
  return () => {};
}
