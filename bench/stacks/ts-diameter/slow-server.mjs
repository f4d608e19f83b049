// A server whose handler also does a fixed amount of arithmetic. Arguments: PORT STEPS [control]
import { SimpleThreadingApplication } from "ts-diameter";
import { burn } from "./burn.mjs";
import { gy } from "./handlers.mjs";
import { serve } from "./listen.mjs";

const [steps, control] = process.argv.slice(3);

function requestHandler(app, ccr) {
  burn(Number(steps));
  return gy(app, ccr);
}

await serve(new SimpleThreadingApplication(4, { requestHandler }), control ? { overloadControl: true } : {});
