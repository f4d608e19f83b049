// Writes each workload's bytes, as NAME.request and NAME.answer, into the working directory.
import { writeFileSync } from "node:fs";
import { AvpGrouped, Message } from "ts-diameter";
import { variant, WORKLOADS } from "../workloads.mjs";

function write(name, request, answer) {
  writeFileSync(`${name}.request`, request.asBytes());
  writeFileSync(`${name}.answer`, answer.asBytes());
}

function reversed(avps) {
  for (const avp of avps) if (avp instanceof AvpGrouped) avp.value = reversed(avp.value);
  return avps.toReversed();
}

for (const [name, { Request, Answer, request, answer }] of Object.entries(WORKLOADS)) {
  write(name, new Request(request), new Answer(answer));
}

function writeVariants(name, count, variantOf) {
  const variants = Array.from({ length: count }, (_, index) => variantOf(index));
  writeFileSync(`${name}.request`, Buffer.concat(variants.map((each) => new each.Request(each.request).asBytes())));
  writeFileSync(`${name}.answer`, Buffer.concat(variants.map((each) => new each.Answer(each.answer).asBytes())));
}

writeVariants("gy-varied", 20_000, (index) => variant("gy", index));
writeVariants("gy-subscribers", 10_000, (index) => variant("gy", index, true));
writeVariants("mix", 3000, (index) => variant(["gy", "s6a", "gx"][index % 3], index));

const { Request, Answer, request, answer } = WORKLOADS.gy;
const plain = Message.fromBytes(new Request(request).asBytes(), { plainMsg: true });
const [sessionId, ...others] = plain.avps;
plain.avps = [sessionId, ...reversed(others)];
write("gy-reversed", plain, new Answer(answer));
