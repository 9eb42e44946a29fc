import { ConfigError } from "./config-error.ts";

/**
 * A file could not be read, locked or written. `cause` is the system's error.
 *
 * @example
 * if (error instanceof FileSystemError) console.error(`Cannot ${error.operation} ${error.path}`);
 */
export class FileSystemError extends ConfigError {
  protected static override readonly id: string = "FileSystemError";

  declare readonly operation: "read" | "lock" | "write" | "rename";
  declare readonly path: string;

  constructor(operation: FileSystemError["operation"], path: string, cause: unknown) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    super("file_system", `Cannot ${operation} ${path}: ${reason}`, cause);
    this.operation = operation;
    this.path = path;
  }
}
