invalid_schema:
  - { name: ConfigError, code: invalid_schema, mustWait: false }
  - { name: ConfigError, code: invalid_schema, mustWait: false }
invalid_option:
  - { name: ConfigError, code: invalid_option, mustWait: false }
  - { name: ConfigError, code: invalid_option, mustWait: false }
  - { name: ConfigError, code: invalid_option, mustWait: false }
not_a_node: { name: ConfigError, code: not_a_node, mustWait: false }
async_callback: { name: ConfigError, code: async_callback, mustWait: false }
file_system:
  name: FileSystemError
  code: file_system
  operation: read
  path: FOLDER/loop.yaml
  cause: ELOOP
listener_loop: { name: ConfigError, code: listener_loop, mustWait: false }
a transform that throws:
  - name: ValidationError
    code: validation
    first:
      path: json
      keys: [json]
      expected: a value that the schema can process
      actual: "{"
      rule: custom
      origin: { source: set }
    issues:
      - path: json
        keys: [json]
        expected: a value that the schema can process
        actual: "{"
        rule: custom
        origin: { source: set }
  - false
missing_package: { name: ConfigError, code: missing_package, mustWait: false }
