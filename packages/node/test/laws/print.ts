import { show, showPath } from "./violation.ts";

function showBlueprint({ type, inner, input, item, fields, branches, value, isStrict }) {
  if (type === "default") return `${showBlueprint(inner)} = ${show(input)}`;
  if (type === "literal") return show(value);
  if (branches) return `(${branches.map(showBlueprint).join(" | ")})`;
  if (inner ?? item) return `${type}(${showBlueprint(inner ?? item)})`;
  if (!fields) return type;
  const entries = Object.entries(fields).map(([key, field]) => `${key}: ${showBlueprint(field)}`);
  return `${isStrict ? "strict " : ""}{ ${entries.join(", ")} }`;
}

function showChange({ action, path, value }) {
  return action === "set" ? `set ${showPath(path)} ${show(value)}` : `reset ${showPath(path)}`;
}

function showStep({ changes, reload, data }) {
  if (reload) return `reload with ${reload} ${show(data)}`;
  if (!changes) return "restart";
  const text = changes.map(showChange).join("; ");
  return changes.length > 1 ? `batch: ${text}` : text;
}

export function showCounterexample({ series, failure }) {
  const { blueprint, options, layers, watched, steps } = series;
  const chosen = Object.keys(options).filter((name) => options[name]);
  const rows = [
    ["schema", showBlueprint(blueprint)],
    ["options", chosen.join(", ")],
    ...Object.entries(layers).map(([name, data]) => [name, show(data)]),
    ["watched", watched.map(showPath).join(", ")],
    ...steps.map((step, index) => [`${index + 1}.`, showStep(step)]),
    ...failure.detail.split("\n").map((line) => ["=>", line]),
  ];
  const filled = rows.filter(([, text]) => text);
  return filled.map(([label, text]) => `  ${label.padEnd(8)}${text}`).join("\n");
}
