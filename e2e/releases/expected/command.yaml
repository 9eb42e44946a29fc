check --all-envs --json:
  status: 1
  json:
    ok: false
    environments:
      - environment: production
        ok: false
        warnings: 0
        error:
          code: validation
          issues:
            - path: server.port
              keys: [server, port]
              expected: <= 65535
              actual: 70000
              rule: max
              origin:
                source: directory
                file: FOLDER/config/production.yaml
                line: 2
                column: 9
      - { environment: staging, ok: true, warnings: 1 }
print --env staging --json:
  status: 0
  json: { server: { port: 8080 }, db: { url: local, password: "[secret]" } }
explain server.port -e staging --json:
  status: 0
  json:
    path: server.port
    value: 8080
    origin: { source: directory, file: FOLDER/config/staging.yaml, line: 2, column: 9 }
    overridden: [{ value: 3000, origin: { source: default } }]
diff development staging --json:
  status: 0
  json:
    from: development
    to: staging
    differences:
      - { path: server.port, from: 3000, to: 8080 }
      - { path: db.password, from: "[secret]", to: "[secret]" }
init --json: { status: 0, json: { ok: true } }
check --env nowhere --json: { status: 2, json: { ok: false, error: { code: usage } } }
get prints for a script, and --reveal shows a secret:
  - { status: 0, stdout: "local\n" }
  - { status: 2, stdout: "" }
  - { status: 0, stdout: "first\n" }
set and unset:
  - { status: 0, json: { ok: true, path: server.port, value: 8081 } }
  - status: 1
    json:
      ok: false
      error:
        code: validation
        issues:
          - path: server.port
            keys: [server, port]
            expected: <= 65535
            actual: 70000
            rule: max
            origin: { source: set }
  - { server: { port: 8081 } }
  - { status: 0, json: { ok: true, path: server.port, value: 3000 } }
  - {}
--config, and init with no terminal:
  - status: 1
    json:
      ok: false
      error:
        code: validation
        issues:
          - { path: db.url, keys: [db, url], expected: string, rule: required }
          - path: db.password
            keys: [db, password]
            expected: string
            rule: required
  - 1
