headers:
  value: { port: 1, team: blue }
  port:
    value: 1
    origin: { source: http, file: http://SERVER/config, line: 1, column: 9 }
    beaten: [[80, { source: default }]]
  events:
    - type: loaded
      time: object
      paths: [port, team]
      origin: { source: http, file: http://SERVER/config }
parse:
  value: { port: 6 }
  port:
    value: 6
    origin: { source: http, file: http://SERVER/text }
    beaten: [[80, { source: default }]]
  events:
    - type: loaded
      time: object
      paths: [port]
      origin: { source: http, file: http://SERVER/text }
optional:
  value: { port: 80 }
  port: { value: 80, origin: { source: default }, beaten: [] }
  events:
    - type: warning
      time: object
      paths: []
      origin: { source: http, file: http://SERVER/broken }
a failed request:
  name: ConfigLoadError
  code: load
  origin: { source: http, file: http://SERVER/broken }
maxBytes:
  name: ConfigLoadError
  code: load
  origin: { source: http, file: http://SERVER/config }
timeout:
  error:
    name: ConfigLoadError
    code: load
    origin: { source: http, file: http://SERVER/silent }
  beatTheDefault: true
interval, and a server that goes away: [changed, disconnected, loaded, reconnected]
