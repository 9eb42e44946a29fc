using Workerd = import "/workerd/workerd.capnp";

const config :Workerd.Config = (
  services = [
    (name = "main", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      # With no compatibility flags, so with none of Node's modules or globals.
      compatibilityDate = "2025-01-01",
      bindings = [
        (name = "APP_PORT", text = "8080"),
        (name = "APP_RETRIES", json = "3"),
        (name = "APP_DB_HOST", text = "db.internal"),
        (name = "APP_DB_PASSWORD", text = "hunter2-hunter2"),
        (name = "APP_SELF", service = "main"),
      ],
    )),
    # The Worker may reach nothing.
    (name = "internet", network = (allow = [])),
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);
