import { AvpGroup, type GroupClass, Message, type NamedAvpProperty } from "ts-diameter/message";
import * as avpModule from "ts-diameter/message/avp";
import * as commands from "ts-diameter/message/commands";

function subclassesIn(module: object, base: abstract new () => object): GroupClass[] {
  const classes = Object.values(module).filter(
    (value) => typeof value === "function" && value.prototype instanceof base,
  );
  return [...new Set(classes)];
}

export function propertiesOf(type: GroupClass): readonly NamedAvpProperty[] {
  return (type as typeof AvpGroup).avpDef;
}

/** Every bundled request and answer class. */
export const MESSAGE_CLASSES = subclassesIn(commands, Message).filter((type) => propertiesOf(type).length > 0);

/** Every bundled grouped class. */
export const GROUP_CLASSES = subclassesIn(avpModule, AvpGroup);

export function definitionOf({ code, vendorId }: NamedAvpProperty) {
  return avpModule.getAvpDictionaryEntry(code, vendorId)!;
}
