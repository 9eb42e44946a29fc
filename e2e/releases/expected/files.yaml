the format of a.json:
  value: { server: { port: 1 }, label: none }
  port:
    value: 1
    origin: { source: file, file: FOLDER/a.json, line: 2, column: 23 }
    beaten: [[80, { source: default }]]
  events:
    - type: loaded
      time: object
      paths: [server]
      origin: { source: file, file: FOLDER/a.json }
the format of a.jsonc:
  value: { server: { port: 2 }, label: none }
  port:
    value: 2
    origin: { source: file, file: FOLDER/a.jsonc, line: 2, column: 23 }
    beaten: [[80, { source: default }]]
  events:
    - type: loaded
      time: object
      paths: [server]
      origin: { source: file, file: FOLDER/a.jsonc }
the format of a.json5:
  value: { server: { port: 3 }, label: none }
  port:
    value: 3
    origin: { source: file, file: FOLDER/a.json5, line: 1, column: 19 }
    beaten: [[80, { source: default }]]
  events:
    - type: loaded
      time: object
      paths: [server]
      origin: { source: file, file: FOLDER/a.json5 }
the format of a.yaml:
  value: { server: { port: 4 }, label: "1.10" }
  port:
    value: 4
    origin: { source: file, file: FOLDER/a.yaml, line: 2, column: 9 }
    beaten: [[80, { source: default }]]
  events:
    - type: loaded
      time: object
      paths: [server, label]
      origin: { source: file, file: FOLDER/a.yaml }
the format of a.toml:
  value: { server: { port: 5 }, label: none }
  port:
    value: 5
    origin: { source: file, file: FOLDER/a.toml, line: 2, column: 8 }
    beaten: [[80, { source: default }]]
  events:
    - type: loaded
      time: object
      paths: [server]
      origin: { source: file, file: FOLDER/a.toml }
the format of a.ini:
  value: { server: { port: 6 }, label: none }
  port:
    value: 6
    origin: { source: file, file: FOLDER/a.ini, line: 2, column: 6 }
    beaten: [[80, { source: default }]]
  events:
    - type: loaded
      time: object
      paths: [server]
      origin: { source: file, file: FOLDER/a.ini }
the format of a.ts:
  value: { server: { port: 7 }, label: none }
  port:
    value: 7
    origin: { source: file, file: FOLDER/a.ts }
    beaten: [[80, { source: default }]]
  events:
    - type: loaded
      time: object
      paths: [server]
      origin: { source: file, file: FOLDER/a.ts }
the format of a.cjs:
  value: { server: { port: 8 }, label: none }
  port:
    value: 8
    origin: { source: file, file: FOLDER/a.cjs }
    beaten: [[80, { source: default }]]
  events:
    - type: loaded
      time: object
      paths: [server]
      origin: { source: file, file: FOLDER/a.cjs }
the format of .shoprc:
  value: { server: { port: 9 }, label: none }
  port:
    value: 9
    origin: { source: file, file: FOLDER/.shoprc, line: 2, column: 9 }
    beaten: [[80, { source: default }]]
  events:
    - type: loaded
      time: object
      paths: [server]
      origin: { source: file, file: FOLDER/.shoprc }
a missing, broken, invalid or oversized file:
  - value: { server: { port: 80 }, label: none }
    port: { value: 80, origin: { source: default }, beaten: [] }
    events: []
  - name: ConfigNotFoundError
    code: not_found
    searchPaths: [FOLDER/missing.yaml]
  - name: ConfigLoadError
    code: load
    origin: { source: file, file: FOLDER/broken.json, line: 2, column: 12 }
  - name: ValidationError
    code: validation
    first:
      path: server.port
      keys: [server, port]
      expected: <= 65535
      actual: 70000
      rule: max
      origin: { source: file, file: FOLDER/bad.yaml, line: 2, column: 9 }
    issues:
      - path: server.port
        keys: [server, port]
        expected: <= 65535
        actual: 70000
        rule: max
        origin: { source: file, file: FOLDER/bad.yaml, line: 2, column: 9 }
  - name: ConfigLoadError
    code: load
    origin: { source: file, file: FOLDER/bad.yaml }
expand in file:
  - name: ConfigLoadError
    code: load
    origin: { source: file, file: FOLDER/config/default.yaml, line: 1, column: 8 }
  - - value: { server: { port: 80 }, label: "${LABEL}-${OTHER:-b}" }
      port: { value: 80, origin: { source: default }, beaten: [] }
      events:
        - type: loaded
          time: object
          paths: [label]
          origin: { source: file, file: FOLDER/config/default.yaml }
    - value: { server: { port: 80 }, label: a-b }
      port: { value: 80, origin: { source: default }, beaten: [] }
      events:
        - type: loaded
          time: object
          paths: [label]
          origin: { source: file, file: FOLDER/config/default.yaml }
  - value: { server: { port: 80 }, label: real-b }
    port: { value: 80, origin: { source: default }, beaten: [] }
    events:
      - type: loaded
        time: object
        paths: [label]
        origin: { source: file, file: FOLDER/config/default.yaml }
extends in file:
  - value: { server: { port: 1 }, label: none }
    port:
      value: 1
      origin: { source: file, file: FOLDER/base.json, line: 2, column: 23 }
      beaten: [[80, { source: default }]]
    events:
      - type: loaded
        time: object
        paths: [server]
        origin: { source: file, file: FOLDER/base.json }
      - type: loaded
        time: object
        paths: []
        origin: { source: file, file: FOLDER/config/default.yaml }
  - value: { server: { port: 80 }, label: none }
    port: { value: 80, origin: { source: default }, beaten: [] }
    events:
      - type: loaded
        time: object
        paths: [extends]
        origin: { source: file, file: FOLDER/config/default.yaml }
      - type: warning
        time: object
        paths: [extends]
        origin: { source: file, file: FOLDER/config/default.yaml, line: 1, column: 10 }
encoding in file:
  - value: { server: { port: 80 }, label: café }
    port: { value: 80, origin: { source: default }, beaten: [] }
    events:
      - type: loaded
        time: object
        paths: [label]
        origin: { source: file, file: FOLDER/config/default.yaml }
  - name: ConfigLoadError
    code: load
    origin: { source: file, file: FOLDER/config/default.yaml, line: 1 }
expand in directory:
  - name: ConfigLoadError
    code: load
    origin: { source: directory, file: FOLDER/config/default.yaml, line: 1, column: 8 }
  - - value: { server: { port: 80 }, label: "${LABEL}-${OTHER:-b}" }
      port: { value: 80, origin: { source: default }, beaten: [] }
      events:
        - type: loaded
          time: object
          paths: [label]
          origin: { source: directory, file: FOLDER/config/default.yaml }
    - value: { server: { port: 80 }, label: a-b }
      port: { value: 80, origin: { source: default }, beaten: [] }
      events:
        - type: loaded
          time: object
          paths: [label]
          origin: { source: directory, file: FOLDER/config/default.yaml }
  - value: { server: { port: 80 }, label: real-b }
    port: { value: 80, origin: { source: default }, beaten: [] }
    events:
      - type: loaded
        time: object
        paths: [label]
        origin: { source: directory, file: FOLDER/config/default.yaml }
extends in directory:
  - value: { server: { port: 1 }, label: none }
    port:
      value: 1
      origin: { source: directory, file: FOLDER/base.json, line: 2, column: 23 }
      beaten: [[80, { source: default }]]
    events:
      - type: loaded
        time: object
        paths: [server]
        origin: { source: directory, file: FOLDER/base.json }
      - type: loaded
        time: object
        paths: []
        origin: { source: directory, file: FOLDER/config/default.yaml }
  - value: { server: { port: 80 }, label: none }
    port: { value: 80, origin: { source: default }, beaten: [] }
    events:
      - type: loaded
        time: object
        paths: [extends]
        origin: { source: directory, file: FOLDER/config/default.yaml }
      - type: warning
        time: object
        paths: [extends]
        origin: { source: directory, file: FOLDER/config/default.yaml, line: 1, column: 10 }
encoding in directory:
  - value: { server: { port: 80 }, label: café }
    port: { value: 80, origin: { source: default }, beaten: [] }
    events:
      - type: loaded
        time: object
        paths: [label]
        origin: { source: directory, file: FOLDER/config/default.yaml }
  - name: ConfigLoadError
    code: load
    origin: { source: directory, file: FOLDER/config/default.yaml, line: 1 }
expand in discover:
  - name: ConfigLoadError
    code: load
    origin: { source: discover, file: FOLDER/config/default.yaml, line: 1, column: 8 }
  - - value: { server: { port: 80 }, label: "${LABEL}-${OTHER:-b}" }
      port: { value: 80, origin: { source: default }, beaten: [] }
      events:
        - type: loaded
          time: object
          paths: [label]
          origin: { source: discover, file: FOLDER/config/default.yaml }
    - value: { server: { port: 80 }, label: a-b }
      port: { value: 80, origin: { source: default }, beaten: [] }
      events:
        - type: loaded
          time: object
          paths: [label]
          origin: { source: discover, file: FOLDER/config/default.yaml }
  - value: { server: { port: 80 }, label: real-b }
    port: { value: 80, origin: { source: default }, beaten: [] }
    events:
      - type: loaded
        time: object
        paths: [label]
        origin: { source: discover, file: FOLDER/config/default.yaml }
extends in discover:
  - value: { server: { port: 1 }, label: none }
    port:
      value: 1
      origin: { source: discover, file: FOLDER/base.json, line: 2, column: 23 }
      beaten: [[80, { source: default }]]
    events:
      - type: loaded
        time: object
        paths: [server]
        origin: { source: discover, file: FOLDER/base.json }
      - type: loaded
        time: object
        paths: []
        origin: { source: discover, file: FOLDER/config/default.yaml }
  - value: { server: { port: 80 }, label: none }
    port: { value: 80, origin: { source: default }, beaten: [] }
    events:
      - type: loaded
        time: object
        paths: [extends]
        origin: { source: discover, file: FOLDER/config/default.yaml }
      - type: warning
        time: object
        paths: [extends]
        origin: { source: discover, file: FOLDER/config/default.yaml, line: 1, column: 10 }
encoding in discover:
  - value: { server: { port: 80 }, label: café }
    port: { value: 80, origin: { source: default }, beaten: [] }
    events:
      - type: loaded
        time: object
        paths: [label]
        origin: { source: discover, file: FOLDER/config/default.yaml }
  - name: ConfigLoadError
    code: load
    origin: { source: discover, file: FOLDER/config/default.yaml, line: 1 }
directory:
  - [production, staging]
  - value: { server: { port: 1 }, label: local }
    port:
      value: 1
      origin: { source: directory, file: FOLDER/config/default.yaml, line: 1, column: 17 }
      beaten: [[80, { source: default }]]
    events:
      - type: loaded
        time: object
        paths: [server]
        origin: { source: directory, file: FOLDER/config/default.yaml }
      - type: loaded
        time: object
        paths: [label]
        origin: { source: directory, file: FOLDER/config/local.yaml }
  - value: { server: { port: 3 }, label: local }
    port:
      value: 3
      origin:
        source: directory
        file: FOLDER/config/production.yaml
        line: 1
        column: 17
      beaten:
        - - 1
          - { source: directory, file: FOLDER/config/default.yaml, line: 1, column: 17 }
        - [80, { source: default }]
    events:
      - type: loaded
        time: object
        paths: [server]
        origin: { source: directory, file: FOLDER/config/default.yaml }
      - type: loaded
        time: object
        paths: [server]
        origin: { source: directory, file: FOLDER/config/production.yaml }
      - type: loaded
        time: object
        paths: [label]
        origin: { source: directory, file: FOLDER/config/local.yaml }
  - value: { server: { port: 2 }, label: local }
    port:
      value: 2
      origin: { source: directory, file: FOLDER/config/staging.yaml, line: 1, column: 17 }
      beaten:
        - - 1
          - { source: directory, file: FOLDER/config/default.yaml, line: 1, column: 17 }
        - [80, { source: default }]
    events:
      - type: loaded
        time: object
        paths: [server]
        origin: { source: directory, file: FOLDER/config/default.yaml }
      - type: loaded
        time: object
        paths: [server]
        origin: { source: directory, file: FOLDER/config/staging.yaml }
      - type: loaded
        time: object
        paths: [label]
        origin: { source: directory, file: FOLDER/config/local.yaml }
  - value: { server: { port: 3 }, label: local }
    port:
      value: 3
      origin:
        source: directory
        file: FOLDER/config/production.yaml
        line: 1
        column: 17
      beaten:
        - - 1
          - { source: directory, file: FOLDER/config/default.yaml, line: 1, column: 17 }
        - [80, { source: default }]
    events:
      - type: loaded
        time: object
        paths: [server]
        origin: { source: directory, file: FOLDER/config/default.yaml }
      - type: loaded
        time: object
        paths: [server]
        origin: { source: directory, file: FOLDER/config/production.yaml }
      - type: loaded
        time: object
        paths: [label]
        origin: { source: directory, file: FOLDER/config/local.yaml }
  - value: { server: { port: 80 }, label: none }
    port: { value: 80, origin: { source: default }, beaten: [] }
    events: []
  - name: ConfigNotFoundError
    code: not_found
    searchPaths: [FOLDER/missing]
discover:
  - name: ConfigNotFoundError
    code: not_found
    searchPaths: [FOLDER/shop.yaml]
  - - value: { server: { port: 1 }, label: home }
      port:
        value: 1
        origin:
          source: discover
          file: FOLDER/project/shop.config.json
          line: 1
          column: 23
        beaten:
          - - 3
            - { source: discover, file: FOLDER/project/package.json, line: 1, column: 33 }
          - - 4
            - source: discover
              file: FOLDER/.config/shop/config.yaml
              line: 1
              column: 17
          - [80, { source: default }]
      events:
        - type: loaded
          time: object
          paths: [server, label]
          origin: { source: discover, file: FOLDER/.config/shop/config.yaml }
        - type: loaded
          time: object
          paths: [server]
          origin: { source: discover, file: FOLDER/project/package.json }
        - type: loaded
          time: object
          paths: [server]
          origin: { source: discover, file: FOLDER/project/shop.config.json }
    - value: { server: { port: 1 }, label: home }
      port:
        value: 1
        origin:
          source: discover
          file: FOLDER/project/shop.config.json
          line: 1
          column: 23
        beaten:
          - - 3
            - { source: discover, file: FOLDER/project/package.json, line: 1, column: 33 }
          - - 2
            - { source: discover, file: FOLDER/project/.storerc.yaml, line: 1, column: 17 }
          - - 4
            - source: discover
              file: FOLDER/.config/shop/config.yaml
              line: 1
              column: 17
          - [80, { source: default }]
      events:
        - type: loaded
          time: object
          paths: [server, label]
          origin: { source: discover, file: FOLDER/.config/shop/config.yaml }
        - type: loaded
          time: object
          paths: [server]
          origin: { source: discover, file: FOLDER/project/.storerc.yaml }
        - type: loaded
          time: object
          paths: [server]
          origin: { source: discover, file: FOLDER/project/package.json }
        - type: loaded
          time: object
          paths: [server]
          origin: { source: discover, file: FOLDER/project/shop.config.json }
    - value: { server: { port: 1 }, label: none }
      port:
        value: 1
        origin:
          source: discover
          file: FOLDER/project/shop.config.json
          line: 1
          column: 23
        beaten: [[80, { source: default }]]
      events:
        - type: loaded
          time: object
          paths: [server]
          origin: { source: discover, file: FOLDER/project/shop.config.json }
    - value: { server: { port: 1 }, label: none }
      port:
        value: 1
        origin:
          source: discover
          file: FOLDER/project/shop.config.json
          line: 1
          column: 23
        beaten: [[80, { source: default }]]
      events:
        - type: loaded
          time: object
          paths: [server]
          origin: { source: discover, file: FOLDER/project/shop.config.json }
dotenv:
  - - value: { server: { port: 7 }, label: none }
      port:
        value: 7
        origin:
          source: dotenv
          file: FOLDER/.env
          line: 2
          column: 17
          name: APP_SERVER_PORT
        beaten: [[80, { source: default }]]
      events:
        - type: loaded
          time: object
          paths: []
          origin: { source: dotenv, file: FOLDER/.env }
    - value: { server: { port: 7 }, label: "" }
      port:
        value: 7
        origin:
          source: dotenv
          file: FOLDER/.env
          line: 2
          column: 17
          name: APP_SERVER_PORT
        beaten: [[80, { source: default }]]
      events:
        - type: loaded
          time: object
          paths: []
          origin: { source: dotenv, file: FOLDER/.env }
    - value: { server: { port: 7 }, label: 7th }
      port:
        value: 7
        origin:
          source: dotenv
          file: FOLDER/.env
          line: 2
          column: 17
          name: APP_SERVER_PORT
        beaten: [[80, { source: default }]]
      events:
        - type: loaded
          time: object
          paths: []
          origin: { source: dotenv, file: FOLDER/.env }
    - value: { server: { port: 80 }, label: "${BASE}th" }
      port: { value: 80, origin: { source: default }, beaten: [] }
      events:
        - type: loaded
          time: object
          paths: []
          origin: { source: dotenv, file: FOLDER/.env }
  - value: { server: { port: 80 }, label: café }
    port: { value: 80, origin: { source: default }, beaten: [] }
    events:
      - type: loaded
        time: object
        paths: []
        origin: { source: dotenv, file: FOLDER/latin.env }
  - value: { server: { port: 80 }, label: from a file }
    port: { value: 80, origin: { source: default }, beaten: [] }
    events:
      - type: loaded
        time: object
        paths: []
        origin: { source: dotenv, file: FOLDER/secret.env }
  - value: { server: { port: 80 }, label: none }
    port: { value: 80, origin: { source: default }, beaten: [] }
    events: []
  - name: ConfigNotFoundError
    code: not_found
    searchPaths: [FOLDER/missing.env]
name, cwd, env and defaultSources:
  - value: { server: { port: 4 }, label: none }
    port:
      value: 4
      origin: { source: env, name: SHOP_SERVER_PORT }
      beaten:
        - - 3
          - source: dotenv
            file: FOLDER/project/.env
            line: 1
            column: 18
            name: SHOP_SERVER_PORT
        - - 2
          - source: directory
            file: FOLDER/project/config/default.yaml
            line: 1
            column: 17
        - [1, { source: discover, file: FOLDER/project/shop.yaml, line: 1, column: 17 }]
        - [80, { source: default }]
    events:
      - type: loaded
        time: object
        paths: [server]
        origin: { source: discover, file: FOLDER/project/shop.yaml }
      - type: loaded
        time: object
        paths: [server]
        origin: { source: directory, file: FOLDER/project/config/default.yaml }
      - type: loaded
        time: object
        paths: []
        origin: { source: dotenv, file: FOLDER/project/.env }
      - { type: loaded, time: object, paths: [], origin: { source: env } }
  - value: { server: { port: 4 }, label: none }
    port:
      value: 4
      origin: { source: env, name: SHOP_SERVER_PORT }
      beaten:
        - - 3
          - source: dotenv
            file: FOLDER/project/.env
            line: 1
            column: 18
            name: SHOP_SERVER_PORT
        - - 2
          - source: directory
            file: FOLDER/project/config/default.yaml
            line: 1
            column: 17
        - [1, { source: discover, file: FOLDER/project/shop.yaml, line: 1, column: 17 }]
        - [80, { source: default }]
    events:
      - type: loaded
        time: object
        paths: [server]
        origin: { source: discover, file: FOLDER/project/shop.yaml }
      - type: loaded
        time: object
        paths: [server]
        origin: { source: directory, file: FOLDER/project/config/default.yaml }
      - type: loaded
        time: object
        paths: []
        origin: { source: dotenv, file: FOLDER/project/.env }
      - { type: loaded, time: object, paths: [], origin: { source: env } }
reload and close:
  bad: [false, { server: { port: 1 }, label: stays on top }]
  good: [true, { server: { port: 2 }, label: stays on top }]
  heard:
    - type: loaded
      time: object
      paths: [server]
      origin: { source: file, file: FOLDER/a.yaml }
    - { type: changed, time: object, paths: [label], origin: { source: set } }
    - type: loaded
      time: object
      paths: [server]
      origin: { source: file, file: FOLDER/a.yaml }
    - type: rejected
      time: object
      paths: [server.port]
      origin: { source: file, file: FOLDER/a.yaml, line: 1, column: 17 }
      error:
        name: ValidationError
        code: validation
        first:
          path: server.port
          keys: [server, port]
          expected: <= 65535
          actual: 70000
          rule: max
          origin: { source: file, file: FOLDER/a.yaml, line: 1, column: 17 }
        issues:
          - path: server.port
            keys: [server, port]
            expected: <= 65535
            actual: 70000
            rule: max
            origin: { source: file, file: FOLDER/a.yaml, line: 1, column: 17 }
    - name: ValidationError
      code: validation
      first:
        path: server.port
        keys: [server, port]
        expected: <= 65535
        actual: 70000
        rule: max
        origin: { source: file, file: FOLDER/a.yaml, line: 1, column: 17 }
      issues:
        - path: server.port
          keys: [server, port]
          expected: <= 65535
          actual: 70000
          rule: max
          origin: { source: file, file: FOLDER/a.yaml, line: 1, column: 17 }
    - type: loaded
      time: object
      paths: [server, label]
      origin: { source: file, file: FOLDER/a.yaml }
    - type: changed
      time: object
      paths: [server.port]
      origin: { source: file, file: FOLDER/a.yaml, line: 1, column: 17 }
  closed: { name: ConfigError, code: closed, mustWait: false }
watch: [[22, 1]]
