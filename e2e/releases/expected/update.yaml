a number, a list and a record:
  { starts: 1, plugins: [core, auth], limits: { a: 1, b: 2 }, timeout: 5 }
the function gets the output and gives an input: 6
in a batch it sees the earlier writes: [7]
it sees what another config saved:
  - starts: 2
    plugins: [core, plugin 0, plugin 1]
    limits: { a: 1 }
    timeout: 5
  - { starts: 2, plugins: [core, plugin 0, plugin 1] }
updates that are refused:
  - name: ValidationError
    code: validation
    first:
      path: starts
      keys: [starts]
      expected: <= 10
      actual: 11
      rule: max
      origin: { source: set }
    issues:
      - path: starts
        keys: [starts]
        expected: <= 10
        actual: 11
        rule: max
        origin: { source: set }
  - { name: ConfigError, code: async_callback, mustWait: false }
  - { starts: 0, plugins: [core], limits: { a: 1 }, timeout: 5 }
