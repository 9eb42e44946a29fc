a ref follows its node until its scope ends: { heard: [1, 2], written: 2 }
a ref holds a refused value:
  - - 101
    - 80
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: <= 100
        actual: 101
        rule: max
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: <= 100
          actual: 101
          rule: max
          origin: { source: set }
  - 1
  - null
a ref whose node changes: { port: 80, spare: 91 }
a store follows its node until it is left: { heard: [80, 1, 2, 3], written: 4 }
a store holds a refused value:
  heard: [[80, 80], [101, 80], [1, 1]]
  errors:
    - null
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: <= 100
        actual: 101
        rule: max
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: <= 100
          actual: 101
          rule: max
          origin: { source: set }
    - null
