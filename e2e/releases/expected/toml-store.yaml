a new file:
  - |
    theme = "a \"quoted\"\nname"
    servers = [{ host = "a" }, { host = "b" }]
    since = "1970-01-01T00:00:00.000Z"

    [window]
    width = 1280
  - theme: |-
      a "quoted"
      name
    window: { width: 1280, height: 600 }
    servers: [{ host: a }, { host: b }]
    limits: {}
    since: { date: 1970-01-01T00:00:00.000Z }
comments and layout stay: |
  # Mine
  theme = "dark" # for daytime

  [window]
  width = 1280
an object set whole hides the keys below it:
  theme: light
  window: { width: 800, height: 600 }
  servers: []
  limits: { b: 2 }
TOML has no null:
  - { name: ConfigError, code: not_storable, mustWait: false }
  - { theme: light, window: { width: 800, height: 600 }, servers: [], limits: {} }
