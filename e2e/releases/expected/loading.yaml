the order of layers:
  - db: { url: "[secret]", poolSize: 7 }
    label: none
    color: true
    plugins: [log]
    limits: { a: 1 }
  - value: 7
    origin: { source: set }
    beaten:
      - [6, { source: argv, name: --db.pool-size }]
      - [5, { source: env, name: DB_POOL_SIZE }]
      - [4, { source: values }]
      - [3, { source: initial }]
      - [2, { source: default }]
merge:
  - db: { url: b, poolSize: 4 }
    label: none
    color: true
    plugins: [auth]
    limits: { a: 1, b: 2 }
  - db: { url: b, poolSize: 2 }
    label: none
    color: true
    plugins: [auth]
    limits: { b: 2 }
  - db: { url: b, poolSize: 4 }
    label: none
    color: true
    plugins: [log, auth]
    limits: { b: 2 }
unknownKeys:
  - name: ValidationError
    code: validation
    first:
      path: lable
      keys: [lable]
      expected: a declared key, such as "label"
      actual: x
      rule: unknown_key
      origin: { source: values }
    issues:
      - path: lable
        keys: [lable]
        expected: a declared key, such as "label"
        actual: x
        rule: unknown_key
        origin: { source: values }
  - value:
      db: { url: a, poolSize: 4 }
      label: none
      color: true
      plugins: [log]
      limits: { a: 1 }
    events:
      - type: loaded
        time: object
        paths: [db, plugins, limits]
        origin: { source: values }
      - { type: loaded, time: object, paths: [lable], origin: { source: values } }
      - type: warning
        time: object
        paths: [lable]
        origin: { source: values }
  - value:
      db: { url: a, poolSize: 4 }
      label: none
      color: true
      plugins: [log]
      limits: { a: 1 }
    events:
      - type: loaded
        time: object
        paths: [db, plugins, limits]
        origin: { source: values }
      - { type: loaded, time: object, paths: [lable], origin: { source: values } }
  - name: ValidationError
    code: validation
    first:
      path: lable
      keys: [lable]
      expected: a declared key, such as "label"
      actual: x
      rule: unknown_key
      origin: { source: values }
    issues:
      - path: lable
        keys: [lable]
        expected: a declared key, such as "label"
        actual: x
        rule: unknown_key
        origin: { source: values }
a missing value, and partial:
  - name: ValidationError
    code: validation
    first:
      path: db.url
      keys: [db, url]
      expected: string
      rule: required
      origin: { source: env, name: APP_DB_URL }
    issues:
      - path: db.url
        keys: [db, url]
        expected: string
        rule: required
        origin: { source: env, name: APP_DB_URL }
  - { db: { poolSize: 4 }, label: none, color: true, plugins: [], limits: {} }
env matches names and converts text:
  - db: { url: wins, poolSize: 2 }
    label: "007"
    color: false
    plugins: [a, b]
    limits: { upload: 1000 }
    since: { date: 2024-02-03T04:05:06.000Z }
    id: { bigint: "9007199254740993" }
  - value: false
    origin: { source: env, name: APP_COLOR }
    beaten: [[true, { source: default }]]
env reads process.env, with and without keepEmpty:
  - db: { url: a, poolSize: 9 }
    label: none
    color: true
    plugins: [log]
    limits: { a: 1 }
  - db: { url: a, poolSize: 9 }
    label: ""
    color: true
    plugins: [log]
    limits: { a: 1 }
text that does not convert:
  name: ValidationError
  code: validation
  first:
    path: db.poolSize
    keys: [db, poolSize]
    expected: number
    actual: many
    rule: type
    origin: { source: env, name: DB_POOL_SIZE }
  issues:
    - path: db.poolSize
      keys: [db, poolSize]
      expected: number
      actual: many
      rule: type
      origin: { source: env, name: DB_POOL_SIZE }
argv:
  - - db: { url: a, poolSize: 8 }
      label: none
      color: false
      plugins: [a, b]
      limits: { a: 1 }
    - value: false
      origin: { source: argv, name: --no-color }
      beaten: [[true, { source: default }]]
  - - db: { url: a, poolSize: 4 }
      label: parsed
      color: false
      plugins: [log]
      limits: { a: 1 }
    - value: false
      origin: { source: argv, name: --color }
      beaten: [[true, { source: default }]]
