get gives frozen output, and set takes input:
  before:
    server: { port: 3000, host: a }
    timeout: 5000
    address: { parts: [a, "1"] }
    hosts: []
    limits: {}
    token: correct horse
  after:
    server: { port: 3000, host: a }
    timeout: 30000
    address: { parts: [b, "2"] }
    hosts: []
    limits: {}
    token: correct horse
  parts: [b, "2"]
  isShared: true
  isFrozen: true
what the types refuse is refused at run time too:
  - name: ValidationError
    code: validation
    first:
      path: timeout
      keys: [timeout]
      expected: string
      actual: 5
      rule: type
      origin: { source: set }
    issues:
      - path: timeout
        keys: [timeout]
        expected: string
        actual: 5
        rule: type
        origin: { source: set }
  - name: ValidationError
    code: validation
    first:
      path: server.prot
      keys: [server, prot]
      expected: a declared key, such as "port"
      actual: "[secret]"
      rule: unknown_key
      origin: { source: set }
    issues:
      - path: server.prot
        keys: [server, prot]
        expected: a declared key, such as "port"
        actual: "[secret]"
        rule: unknown_key
        origin: { source: set }
  - server: { port: 3000, host: a }
    timeout: 5000
    address: { parts: [a, "1"] }
    hosts: []
    limits: {}
    token: correct horse
at, has, reset and explain:
  written:
    server: { port: 3000, host: b }
    timeout: 5000
    address: { parts: [a, "1"] }
    hosts: [x, z]
    limits: { a.example: 10 }
    token: correct horse
  explanations:
    - { value: b, origin: { source: set }, beaten: [[a, { source: initial }]] }
    - { value: 3000, origin: { source: default }, beaten: [] }
    - { beaten: [] }
  present: [true, true, false]
  after:
    server: { port: 3000, host: a }
    timeout: 5000
    address: { parts: [a, "1"] }
    hosts: [x, z]
    limits: { a.example: 10 }
    token: correct horse
subscribe, with immediate and signal: [[3000, null], [1, 3000], 1, [2, 1]]
batch, check and onEvent:
  refused:
    name: ValidationError
    code: validation
    first:
      path: min
      keys: [min]
      expected: must not exceed max
      actual: 20
      rule: custom
      origin: { source: set }
    issues:
      - path: min
        keys: [min]
        expected: must not exceed max
        actual: 20
        rule: custom
        origin: { source: set }
  heard:
    - type: rejected
      time: object
      paths: [min]
      origin: { source: set }
      error:
        name: ValidationError
        code: validation
        first:
          path: min
          keys: [min]
          expected: must not exceed max
          actual: 20
          rule: custom
          origin: { source: set }
        issues:
          - path: min
            keys: [min]
            expected: must not exceed max
            actual: 20
            rule: custom
            origin: { source: set }
    - 2
    - { min: 20, max: 50 }
    - type: changed
      time: object
      paths: [min, max]
      origin: { source: set }
an asynchronous schema:
  - { name: AsyncRequiredError, code: async_required, mustWait: true }
  - name: ValidationError
    code: validation
    first:
      path: region
      keys: [region]
      expected: a valid value
      actual: moon
      rule: custom
      origin: { source: set }
    issues:
      - path: region
        keys: [region]
        expected: a valid value
        actual: moon
        rule: custom
        origin: { source: set }
  - { region: eu }
a draft, partial and validate:
  refused:
    name: ValidationError
    code: validation
    first:
      path: server.host
      keys: [server, host]
      expected: string
      rule: required
    issues:
      - path: server.host
        keys: [server, host]
        expected: string
        rule: required
      - { path: address, keys: [address], expected: string, rule: required }
  missing:
    name: ValidationError
    code: validation
    first:
      path: server.host
      keys: [server, host]
      expected: string
      rule: required
    issues:
      - path: server.host
        keys: [server, host]
        expected: string
        rule: required
      - { path: address, keys: [address], expected: string, rule: required }
  early: [1000, 3000, false]
  complete:
    timeout: 1000
    server: { port: 3000, host: a }
    hosts: []
    limits: {}
    token: correct horse
    address: { parts: [a, "1"] }
secrets:
  real: correct horse
  redacted:
    server: { port: 3000, host: a }
    timeout: 5000
    address: { parts: [a, "1"] }
    hosts: []
    limits: { a: "[secret]" }
    token: "[secret]"
  json:
    server: { port: 3000, host: a }
    timeout: 5000
    address: { parts: [a, "1"] }
    hosts: []
    limits: { a: "[secret]" }
    token: "[secret]"
  explained: { value: "[secret]", origin: { source: default }, beaten: [] }
  refused:
    name: ValidationError
    code: validation
    first:
      path: token
      keys: [token]
      expected: ">= 8 characters"
      actual: "[secret]"
      rule: min
      origin: { source: set }
    issues:
      - path: token
        keys: [token]
        expected: ">= 8 characters"
        actual: "[secret]"
        rule: min
        origin: { source: set }
onError gets a listener's error: { errors: [{ foreign: "Error: from a listener" }], port: 1 }
maxDepth: { tree: { a: 1 } }
