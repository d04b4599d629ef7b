import { joined } from "./joined.ts";

/** JSON with one job, trip or batch on each line: short enough to load, and easy to read. */
export function jsonText(value: object, indent = ""): string {
  const inner = `${indent}  `;
  const write = (item: unknown, key: string) => {
    if (key === "instance") return jsonText(item as object, inner);
    if (!Array.isArray(item) || typeof item[0] !== "object") return JSON.stringify(item);
    const entries = joined(item, (entry) => `${inner}  ${JSON.stringify(entry)}`, ",\n");
    return `[\n${entries}\n${inner}]`;
  };
  const lines = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => `${inner}${JSON.stringify(key)}: ${write(item, key)}`);
  return `{\n${lines.join(",\n")}\n${indent}}${indent ? "" : "\n"}`;
}
