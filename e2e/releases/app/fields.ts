// The documented fields of what valiconf gives a program. Messages are for people and may be
// reworded, and a later build may add fields, so neither is compared.
import {
  AsyncRequiredError,
  ConfigError,
  type ConfigEvent,
  ConfigLoadError,
  ConfigNotFoundError,
  type Explanation,
  FileSystemError,
  type Issue,
  type Origin,
  ValidationError,
} from "valiconf";

export function originFields(origin: Origin | undefined): object | undefined {
  if (!origin) return undefined;
  const { source, file, line, column, name } = origin;
  return { source, file, line, column, name };
}

export function issueFields(issue: Omit<Issue, "message">): object {
  const { path, keys, expected, actual, rule, origin } = issue;
  return { path, keys, expected, actual, rule, origin: originFields(origin) };
}

export function explanationFields({ value, origin, overridden }: Explanation): object {
  const beaten = overridden.map((layer) => [layer.value, originFields(layer.origin)]);
  return { value, origin: originFields(origin), beaten };
}

export function eventFields(event: ConfigEvent): object {
  const { type, time, paths, origin } = event;
  const error = "error" in event ? errorFields(event.error) : undefined;
  return { type, time: typeof time, paths, origin: originFields(origin), error };
}

export function errorFields(error: unknown): object {
  if (!(error instanceof ConfigError)) return { foreign: String(error) };
  const { name, code } = error;
  if (error instanceof ValidationError) {
    return { name, code, first: issueFields(error), issues: error.issues.map(issueFields) };
  }
  if (error instanceof ConfigLoadError) return { name, code, origin: originFields(error.origin) };
  if (error instanceof ConfigNotFoundError) return { name, code, searchPaths: error.searchPaths };
  if (error instanceof FileSystemError) {
    const cause = (error.cause as NodeJS.ErrnoException).code;
    return { name, code, operation: error.operation, path: error.path, cause };
  }
  return { name, code, mustWait: error instanceof AsyncRequiredError };
}
