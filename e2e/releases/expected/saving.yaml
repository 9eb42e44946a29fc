only explicit writes are saved:
  text: |
    {
      "window": {
        "width": 1280
      },
      "since": "1970-01-01T00:00:00.000Z",
      "id": "1152921504606846976"
    }
  mode: 33152
  files: [a.json]
  value:
    theme: light
    window: { width: 1280, height: 600 }
    limits: {}
    since: { date: 1970-01-01T00:00:00.000Z }
    id: { bigint: "1152921504606846976" }
  width:
    value: 1280
    origin: { source: fileStore, file: FOLDER/a.json, line: 3, column: 14 }
    beaten: [[800, { source: default }]]
comments and layout stay:
  - |
    # Mine
    theme: dark # for daytime
    window:
      width: 1280
  - |
    {
    	// Mine
    	"theme": "dark",
    	"window": {
    		"width": 1280
    	}
    }
an object set whole hides the keys below it:
  - - { limits: { c: 3 } }
    - { theme: light, window: { width: 800, height: 600 }, limits: { c: 3 } }
  - {}
  - { theme: light, window: { width: 800, height: 600 }, limits: { a: 1, b: 2 } }
a store by name is in the platform's folder:
  value: dark
  origin:
    source: fileStore
    file: FOLDER/.config/shop/config.json
    line: 2
    column: 12
  beaten: [[light, { source: default }]]
writes that are refused:
  - { name: OverriddenError, code: overridden, mustWait: false }
  - { name: ConfigError, code: not_storable, mustWait: false }
  - name: ValidationError
    code: validation
    first:
      path: window.width
      keys: [window, width]
      expected: number
      actual: null
      rule: type
      origin: { source: set }
    issues:
      - path: window.width
        keys: [window, width]
        expected: number
        actual: null
        rule: type
        origin: { source: set }
  - { window: { width: 1 } }
migrations:
  value: { theme: dark, window: { width: 640, height: 600 }, limits: {} }
  saved: { theme: dark, window: { width: 640 } }
  backup: { dark: true }
  older: { name: ConfigError, code: newer_version, mustWait: false }
a migration that throws:
  - { name: ConfigError, code: migration_failed, mustWait: false }
  - { dark: true }
