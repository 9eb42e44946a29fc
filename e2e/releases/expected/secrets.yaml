expose gives only the paths that are named:
  exposed: { db: { port: 5432 }, features: [search] }
  isFrozen: true
  inner: { port: 5432 }
what expose refuses:
  - { name: ConfigError, code: secret_exposed, mustWait: false }
  - { name: ConfigError, code: secret_exposed, mustWait: false }
  - { name: ConfigError, code: invalid_option, mustWait: false }
an answer is fetched once, converted and masked:
  value:
    db: { port: 6543, password: hunter2 }
    features: [search]
    label: is-hunter2
  shown:
    db: { port: "[secret]", password: "[secret]" }
    features: [search]
    label: "[secret]"
  asked: [port, word]
an escaped reference is text, and an answer is not expanded:
  db: { port: 5432, password: "${vault:c}" }
  features: [search]
  label: ${vault:a}
reload fetches again: { db: { port: 5432, password: none }, features: [search], label: new }
resolvers that give no answer:
  - name: ConfigLoadError
    code: load
    origin: { source: file, file: FOLDER/a.yaml, line: 1, column: 8 }
  - name: ConfigLoadError
    code: load
    origin: { source: file, file: FOLDER/a.yaml, line: 1, column: 8 }
  - name: ConfigLoadError
    code: load
    origin: { source: file, file: FOLDER/a.yaml, line: 1, column: 8 }
