// An option is described only in its doc comment, so one without a comment fails the build.
import { type Application, Converter, ReflectionKind } from "typedoc";
import { commentOf } from "./generated.js";

export function requireOptionComments(app: Application): void {
  app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => {
    for (const property of project.getReflectionsByKind(ReflectionKind.Property)) {
      const owner = property.parent?.name === "__type" ? property.parent.parent : property.parent;
      if (!property.isDeclaration() || !owner?.kindOf(ReflectionKind.SomeExport)) continue;
      if (!/(Options|Settings|Init)$/.test(owner.name) || commentOf(property)?.summary.length) continue;
      // TypeDoc moves the comment of a function to its signature.
      if (property.type?.type === "reflection" && property.type.declaration.signatures?.[0]?.comment) continue;
      app.logger.warn(`The option ${owner.name}.${property.name} has no doc comment`);
    }
  });
}
