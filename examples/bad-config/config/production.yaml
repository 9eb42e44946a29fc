server:
  host: 0.0.0.0
  port: 70000
loglevel: warn
