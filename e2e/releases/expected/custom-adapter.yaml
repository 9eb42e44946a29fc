"writes, with transparent: true":
  validatedWhole: false
  errors:
    - name: ValidationError
      code: validation
      first:
        path: workers
        keys: [workers]
        expected: <= 8
        actual: 64
        rule: max
        origin: { source: set }
      issues:
        - path: workers
          keys: [workers]
          expected: <= 8
          actual: 64
          rule: max
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: wokers
        keys: [wokers]
        expected: a declared key, such as "workers"
        actual: 4
        rule: unknown_key
        origin: { source: set }
      issues:
        - path: wokers
          keys: [wokers]
          expected: a declared key, such as "workers"
          actual: 4
          rule: unknown_key
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: mode
        keys: [mode]
        expected: fast or safe
        actual: slow
        rule: enum
        origin: { source: set }
      issues:
        - path: mode
          keys: [mode]
          expected: fast or safe
          actual: slow
          rule: enum
          origin: { source: set }
  value: { workers: 4, mode: safe }
"writes, with transparent: false":
  validatedWhole: true
  errors:
    - name: ValidationError
      code: validation
      first:
        path: workers
        keys: [workers]
        expected: <= 8
        actual: 64
        rule: max
        origin: { source: set }
      issues:
        - path: workers
          keys: [workers]
          expected: <= 8
          actual: 64
          rule: max
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: wokers
        keys: [wokers]
        expected: a declared key, such as "workers"
        actual: 4
        rule: unknown_key
        origin: { source: set }
      issues:
        - path: wokers
          keys: [wokers]
          expected: a declared key, such as "workers"
          actual: 4
          rule: unknown_key
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: mode
        keys: [mode]
        expected: fast or safe
        actual: slow
        rule: enum
        origin: { source: set }
      issues:
        - path: mode
          keys: [mode]
          expected: fast or safe
          actual: slow
          rule: enum
          origin: { source: set }
  value: { workers: 4, mode: safe }
text is converted by the adapter's kinds:
  - { workers: 3, mode: fast, limit: 5 }
  - { workers: 3, mode: fast, limit: false }
  - { workers: 3, mode: fast, limit: null }
