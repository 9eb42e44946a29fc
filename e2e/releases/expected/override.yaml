it beats a variable until it is taken off:
  during:
    - { db: { host: localhost, pool: 1 }, label: none }
    - value: 1
      origin: { source: override }
      beaten: [[5, { source: env, name: DB_POOL }], [10, { source: default }]]
  after: { db: { host: localhost, pool: 5 }, label: none }
  heard: [1, 5]
the later wins, and they come off in any order:
  - { db: { host: first, pool: 2 }, label: none }
  - { db: { host: localhost, pool: 2 }, label: none }
  - { db: { host: localhost, pool: 10 }, label: none }
it is never saved: [{ db: { host: localhost, pool: 1 }, label: mine }, { label: mine }]
what is refused:
  - name: ValidationError
    code: validation
    first:
      path: db.pool
      keys: [db, pool]
      expected: ">= 1"
      actual: 0
      rule: min
      origin: { source: override }
    issues:
      - path: db.pool
        keys: [db, pool]
        expected: ">= 1"
        actual: 0
        rule: min
        origin: { source: override }
  - name: ValidationError
    code: validation
    first:
      path: lable
      keys: [lable]
      expected: a declared key, such as "label"
      actual: a
      rule: unknown_key
      origin: { source: override }
    issues:
      - path: lable
        keys: [lable]
        expected: a declared key, such as "label"
        actual: a
        rule: unknown_key
        origin: { source: override }
  - { name: OverriddenError, code: overridden, mustWait: false }
  - { db: { host: localhost, pool: 10 }, label: test }
